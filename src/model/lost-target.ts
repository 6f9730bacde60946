/** Whether an error says that a step found nothing to act on, or no longer one thing alone. */
export const isLostTarget = (message = ''): boolean =>
  /^(Unable to find|Found multiple)|A step cannot be taken/.test(message);
