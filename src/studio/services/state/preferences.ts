/** Small settings of this browser. Where storage is denied or full they are simply forgotten. */
export const preferences = {
  getItem(key: string): string | null {
    try {
      return localStorage.getItem(`shapewright:${key}`);
    } catch {
      return null;
    }
  },
  setItem(key: string, value: string): void {
    try {
      localStorage.setItem(`shapewright:${key}`, value);
    } catch {
      // No work is kept here, so there is nothing to warn of.
    }
  },
};
