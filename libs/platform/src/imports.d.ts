/** A file's text. CSS is minified. */
declare module '*?raw' {
  const text: string;
  export default text;
}

/** A module with all that it imports, as one minified script for the browser. */
declare module '*?script' {
  const script: string;
  export default script;
}
