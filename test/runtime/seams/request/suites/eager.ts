import http from 'node:http';

// A module that talks to its server as it loads, and keeps what it finds.
export const server = process.env.SERVER!;
export const send = globalThis.fetch;
export const settings = send(`${server}/settings`).then((response) => response.json());
export const socket = new WebSocket(`${server.replace('http', 'ws')}/live`);

const request = new XMLHttpRequest();
request.open('GET', `${server}/by-xhr`);
request.send();
navigator.sendBeacon?.(`${server}/by-beacon`, 'loaded');
http.get(`${server}/by-node`);
setInterval(() => void Promise.resolve().then(() => send(`${server}/later`)), 5);
