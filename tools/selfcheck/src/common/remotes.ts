import { storage } from "./services";

/** A client fires this once it has loaded, and again at the person's first press in its window. */
export const arrivalRemote = storage.WaitForChild("Arrival") as RemoteEvent;
export const callRemote = storage.WaitForChild("Call") as RemoteEvent;
export const unreliableRemote = storage.WaitForChild("Unreliable") as UnreliableRemoteEvent;
