import { storage } from "./checks";

export const callRemote = storage.WaitForChild("Call") as RemoteEvent;
export const unreliableRemote = storage.WaitForChild("Unreliable") as UnreliableRemoteEvent;
