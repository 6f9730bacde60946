export { makeFixture } from './make-fixture.ts';
export { register } from './register.ts';
