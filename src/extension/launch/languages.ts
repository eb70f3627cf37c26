// The editor's languages that hold R code. Those of documents have the ids that other extensions give them.

export const DOCUMENT_LANGUAGES = ['rmd', 'quarto'];

export const R_LANGUAGES = ['r', ...DOCUMENT_LANGUAGES];
