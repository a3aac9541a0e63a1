/** @type {import('canvass/plugin-sdk').Plugin} */
export default {
  manifest: {
    name: 'Fieldwork overview',
    author: 'Canvass',
    version: '1.0.0',
    docs: 'Lets superusers count the completed responses of many surveys at once, and analysts those of one by language.',
    canvass: '>=0.1',
  },
  functions: {
    count: {
      label: 'Count completed responses',
      fields: [{ key: 'name', label: 'In surveys whose name holds', type: 'text', default: '' }],
      mayUse: (user) => user.superuser,
      async run({ name }, _user, canvass) {
        const surveys = (await canvass.listSurveys()).filter((survey) =>
          survey.name.toLowerCase().includes(name.toLowerCase()),
        );
        const table = [['Survey', 'Completed']];
        for (const survey of surveys) {
          let completed = 0;
          for await (const { state } of canvass.responses(survey.id)) if (state === 'complete') completed++;
          table.push([survey.name, completed]);
        }
        return { message: `Surveys found: ${surveys.length}`, table };
      },
    },
    languages: {
      label: 'Count responses by language',
      onSurvey: 'Srv',
      mayUse: () => true,
      async run({ surveyId }, _user, canvass) {
        const counts = new Map();
        for await (const { language } of canvass.responses(surveyId))
          counts.set(language, (counts.get(language) ?? 0) + 1);
        return { message: `Languages found: ${counts.size}`, table: [['Language', 'Responses'], ...counts] };
      },
    },
  },
};
