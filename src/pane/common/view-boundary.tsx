import { Button } from '@fluentui/react-components';
import { Component, type ReactNode } from 'react';
import { t } from '../i18n';
import { ErrorBanner } from './error-banner';

interface State {
  failure?: { error: unknown };
}

/** Shows a view's failure in its place, such as code that could not be loaded after an update. */
export class ViewBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: { error } };
  }

  override render(): ReactNode {
    if (!this.state.failure) return this.props.children;
    return (
      <ErrorBanner error={this.state.failure.error}>
        <Button size="small" onClick={() => location.reload()}>
          {t('errors.reload')}
        </Button>
      </ErrorBanner>
    );
  }
}
