/** Changes when a submit is answered with a download, which browsers tell the page in no other way. */
export const DOWNLOAD_COOKIE = 'hf-download'
