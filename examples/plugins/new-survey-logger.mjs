/** @type {import('canvass/plugin-sdk').Plugin} */
export default {
  manifest: {
    name: 'New-survey logger',
    author: 'Canvass',
    version: '1.0.0',
    docs: 'Writes a line to the server log for each new survey or poll.',
    canvass: '>=0.1',
  },
  listeners: [
    {
      bus: 'survey-management',
      type: 'survey.created',
      handle: ({ data: { survey } }, canvass) => canvass.log(`New ${survey.kind}: ${survey.name}`),
    },
  ],
};
