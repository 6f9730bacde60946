// Written tests, stories and pictures import these, so they use nothing of Node's.
export { createApiStore } from './api-store.ts';
export { DayjsWith } from './dayjs.ts';
export { ExpoRouterAt } from './expo-router.ts';
export { FakerWith } from './faker.ts';
export { activateLingui } from './lingui.ts';
export { controlOf } from './react-hook-form.ts';
export { ReactRouterAt } from './react-router.ts';
export { InsideRenderHelper } from './render-helper.ts';
export { TanStackRouterAt } from './tanstack-router.ts';
export { answer, type Answer } from '../data/answer.ts';
export { WithData } from '../data/with-data.ts';
