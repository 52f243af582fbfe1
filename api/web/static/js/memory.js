// What the page remembers about the vessel in hand that is no part of it, such as the step reached.

const KEY = "keelcheck";
const fresh = () => ({ step: null, route: null, ways: {}, answered: [], doubts: {} });

export class Memory {
  constructor(isGuided) {
    Object.assign(this, fresh(), { isGuided });
    try {
      Object.assign(this, JSON.parse(localStorage.getItem(KEY)));
    } catch {
      // Without storage the page works as well, but starts afresh after a reload.
    }
  }

  keep(changes) {
    Object.assign(this, changes);
    try {
      localStorage.setItem(KEY, JSON.stringify(this));
    } catch {
      // The draft has already said that this browser keeps nothing.
    }
  }

  forget() {
    this.keep(fresh());
  }
}
