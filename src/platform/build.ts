/** The build replaces this text with a hash of all that it wrote, so nothing cached by one build is used by another. */
export const BUILD_ID = "<unbundled-source>"
