/** The name of the sheet on which a template explains its columns. */
export const GUIDE_SHEET = "How to fill it in";
