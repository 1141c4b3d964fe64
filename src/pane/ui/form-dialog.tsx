import {
  Button,
  Dialog,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
  makeStyles,
  mergeClasses,
  tokens,
} from '@fluentui/react-components';
import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { t } from '../i18n';
import { DESTRUCTIVE } from './destructive';
import { Row, Stack } from './layout';

const useStyles = makeStyles({
  surface: {
    top: 'var(--corner-height)',
    width: 'min(440px, calc(100% - 16px))',
    padding: tokens.spacingHorizontalL,
    overflowWrap: 'anywhere',
  },
  body: { maxHeight: 'calc(100dvh - 48px - var(--corner-height))' },
  steady: { height: '600px' },
  buttons: { gridColumn: '1 / -1', gridRow: '3', paddingTop: tokens.spacingVerticalS, '& > button': { flexGrow: 1 } },
});

interface Props {
  title: string;
  /** The confirming button, which repeats the action's name. Without one, the dialog only closes. */
  confirm?: string;
  /** What is confirmed can't be undone. */
  destroys?: boolean;
  canConfirm?: boolean;
  /** A last check, which can keep the dialog open. */
  isReady?: () => Promise<boolean>;
  onConfirm?: () => void;
  onClose: () => void;
  closeLabel?: string;
  /** Keeps its height, so that content which arrives later moves no button from under the pointer. */
  steady?: boolean;
  children: ReactNode;
}

export function FormDialog({
  title,
  confirm,
  destroys,
  canConfirm = true,
  isReady,
  onConfirm,
  onClose,
  closeLabel,
  steady,
  children,
}: Props): ReactElement {
  const styles = useStyles();
  useFocusReturn();
  async function confirmAndClose(): Promise<void> {
    if (!canConfirm || (isReady && !(await isReady()))) return;
    onConfirm?.();
    onClose();
  }
  return (
    <Dialog open modalType="alert" surfaceMotion={null} onOpenChange={onClose}>
      <DialogSurface className={styles.surface} role="dialog" backdropMotion={null}>
        <form
          onKeyDown={(event) => {
            if (event.key === 'Enter' && (event.ctrlKey || event.metaKey) && confirm) {
              event.preventDefault();
              event.currentTarget.requestSubmit();
            }
          }}
          onSubmit={(event) => {
            event.preventDefault();
            void confirmAndClose();
          }}
        >
          <DialogBody className={mergeClasses(styles.body, steady && styles.steady)}>
            <DialogTitle>{title}</DialogTitle>
            <DialogContent>
              <Stack>{children}</Stack>
            </DialogContent>
            <Row className={styles.buttons}>
              {confirm && (
                <Button
                  type="submit"
                  appearance={destroys ? 'secondary' : 'primary'}
                  style={destroys && canConfirm ? DESTRUCTIVE : undefined}
                  disabledFocusable={!canConfirm}
                >
                  {confirm}
                </Button>
              )}
              <Button onClick={onClose}>{closeLabel ?? t('common.cancel')}</Button>
            </Row>
          </DialogBody>
        </form>
      </DialogSurface>
    </Dialog>
  );
}

function useFocusReturn(): void {
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  useEffect(
    () => () => {
      // After the dialog has left the page and given up its hold on the focus.
      setTimeout(() => {
        if (!document.querySelector('[role=dialog]') && opener?.isConnected) opener.focus();
      });
    },
    [opener],
  );
}
