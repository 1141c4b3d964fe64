import type { ReactElement } from 'react';
import type { PaneConfig } from '../../../gateway/pane-config';
import { CheckField, ChoiceField } from '../../ui/choice-fields';
import { t } from '../../i18n';
import type { Website } from '../../state/session/login';

interface Choices {
  website: Website;
  stay: boolean;
}

export default function SignInOptions({
  config,
  choices,
  onChange,
}: {
  config: PaneConfig;
  choices: Choices;
  onChange: (choices: Choices) => void;
}): ReactElement {
  const { websites, staySignedIn } = config;
  return (
    <>
      {websites.length > 1 && (
        <ChoiceField
          label={t('session.website')}
          value={choices.website.name}
          options={websites.map(({ name }) => [name, name])}
          onChange={(chosen) =>
            onChange({ ...choices, website: websites.find(({ name }) => name === chosen) ?? websites[0] })
          }
        />
      )}
      {staySignedIn && (
        <CheckField
          label={t('session.stay')}
          checked={choices.stay}
          onChange={(stay) => onChange({ ...choices, stay })}
        />
      )}
    </>
  );
}
