// The SCORM 1.2 calls of a course platform, any of which may be refused.

import { book } from "./book";

interface Api {
  LMSInitialize(nothing: ""): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(nothing: ""): unknown;
  LMSFinish(nothing: ""): unknown;
  LMSGetLastError(): unknown;
}

/** A window of another origin throws when it is asked, but still names its parent. */
function apiAbove(start: (Window & { API?: Api }) | null): Api | undefined {
  for (let at = start; at; at = at.parent === at ? null : at.parent) {
    try {
      if (at.API?.LMSInitialize) return at.API;
    } catch {}
  }
  return undefined;
}

function findApi() {
  try {
    return apiAbove(window) ?? apiAbove(window.opener ?? window.top?.opener ?? null);
  } catch {
    return undefined;
  }
}

/** Each method throws if the platform refuses. */
export class Platform {
  private isOpen = false;

  constructor(private api: Api) {}

  private require(answer: unknown) {
    if (`${answer}` !== "true") throw new Error("refused");
  }

  /** After a reload, the platform may still be open from before. */
  open() {
    this.isOpen ||= `${this.api.LMSInitialize("")}` === "true" || Boolean(this.get("cmi.core.lesson_status"));
    this.require(this.isOpen);
  }

  get(name: string) {
    const value = `${this.api.LMSGetValue(name) ?? ""}`;
    this.require(value !== "" || Number(this.api.LMSGetLastError()) === 0);
    return value;
  }

  /** For what a platform need not offer. */
  getIfOffered(name: string) {
    try {
      return this.get(name);
    } catch {
      return "";
    }
  }

  set(name: string, value: string | number) {
    this.require(this.api.LMSSetValue(name, `${value}`));
  }

  commit() {
    this.require(this.api.LMSCommit(""));
  }

  finish() {
    this.isOpen = false;
    this.require(this.api.LMSFinish(""));
  }
}

const api = book.mostSuspendData ? findApi() : undefined;
export const platform = api && new Platform(api);
