function passesLuhn(digits) {
  const doubled = [0, 2, 4, 6, 8, 1, 3, 5, 7, 9];
  return [...digits].reverse().reduce((sum, digit, place) => sum + (place % 2 ? doubled[digit] : +digit), 0) % 10 === 0;
}

/** @type {import('canvass/plugin-sdk').Plugin} */
export default {
  manifest: {
    name: 'Check digit',
    author: 'Canvass',
    version: '1.0.0',
    docs: 'Catches typing errors in member and customer numbers that end in a Luhn check digit.',
    canvass: '>=0.1',
  },
  validators: {
    luhn: {
      label: 'Number with a check digit',
      fields: [{ key: 'message', label: 'Message', type: 'text', default: 'Check the number: a digit is wrong.' }],
      validate({ answers, question, config }) {
        const digits = String(answers[question]).replace(/[\s-]/g, '');
        if (!/^\d+$/.test(digits) || !passesLuhn(digits)) return config.message;
      },
    },
  },
};
