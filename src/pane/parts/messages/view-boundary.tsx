import { Button } from '@fluentui/react-components';
import { Component, type ReactNode } from 'react';
import { t } from '../../i18n';
import { ErrorBanner } from './error-banner';
import { forgetFailedLoads } from '../../ui/lazy';

interface State {
  failure?: { error: unknown };
}

/** Shows a view's failure in its place, such as code that could not be loaded after an update. */
export class ViewBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: { error } };
  }

  override componentDidMount(): void {
    addEventListener('online', this.retry);
  }

  override componentWillUnmount(): void {
    removeEventListener('online', this.retry);
    forgetFailedLoads();
  }

  private readonly retry = (): void => {
    forgetFailedLoads();
    if (this.state.failure) this.setState({ failure: undefined });
  };

  override render(): ReactNode {
    if (!this.state.failure) return this.props.children;
    return (
      <ErrorBanner error={this.state.failure.error} onRetry={this.retry}>
        <Button size="small" onClick={() => location.reload()}>
          {t('errors.reload')}
        </Button>
      </ErrorBanner>
    );
  }
}
