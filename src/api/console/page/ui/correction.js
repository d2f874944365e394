// The one step from a wrong answer to a right one.

/**
 * A button that asks what the answer to `text` should have been, adds it as an example and keeps it as a test.
 * @type {(text: string, wrongId: string | null | undefined, onSaved?: () => unknown) => Child}
 */
export const correctionButton = () => null;
