/** @type {import('canvass/plugin-sdk').Plugin} */
export default {
  manifest: {
    name: 'Response notifier',
    author: 'Canvass',
    version: '1.0.0',
    docs: 'Mails the answers of each completed response, and marks the response as notified.',
    canvass: '>=0.1',
  },
  settings: [
    { key: 'to', label: 'Send to', type: 'text', required: true },
    { key: 'surveyId', label: 'Only the survey with this id', type: 'text' },
  ],
  listeners: [
    {
      type: 'response.completed',
      async handle({ id, data: { surveyId, response } }, canvass) {
        if (canvass.settings.surveyId && canvass.settings.surveyId !== surveyId) return;
        const { name } = await canvass.getSurvey(surveyId);
        const text = Object.entries(response.answers)
          .map(([code, answer]) => `${code}: ${answer}`)
          .join('\n');
        // An event can come twice. With its id as the key, the mail goes once.
        await canvass.sendMail({ key: id, to: canvass.settings.to, subject: `A new response to ${name}`, text });
        await canvass.setAttributes(surveyId, response.id, { notified: 'yes' });
      },
    },
  ],
};
