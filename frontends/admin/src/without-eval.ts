// Zod tries eval as it loads, which the content security policy refuses with an error in the console.
// It reads this setting first, and setting it this way keeps zod itself out of the first screen.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });
