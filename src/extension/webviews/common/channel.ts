// A page's end of its connection to the extension.

declare function acquireVsCodeApi(): { postMessage(message: unknown): void };

/** Sent once the page listens. Messages posted to it before then would be lost. */
export interface Ready {
  kind: 'ready';
}

export interface Channel<ToPage, FromPage> {
  send(message: FromPage): void;
  listen(receive: (message: ToPage) => void): void;
}

export function openChannel<ToPage, FromPage>(): Channel<ToPage, FromPage> {
  const editor = acquireVsCodeApi();
  return {
    send: (message) => editor.postMessage(message),
    listen: (receive): void => {
      window.addEventListener('message', (event: MessageEvent<ToPage>) => receive(event.data));
      editor.postMessage({ kind: 'ready' } satisfies Ready);
    },
  };
}
