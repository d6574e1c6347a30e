import ProfileStore from "@rbxts/profile-store";
import { DataStoreService } from "@rbxts/services";
import { keyOf, persist } from "../service";
import { dataIn, enclose, whyUntouchable } from "./envelope";
import { emptyData, ProfileData, whyUnusable } from "./format";
import type { Visit } from "./visit";

const STORE_NAME = "Profiles";
/** A crash loses what was done since the last save. The library's own period is five minutes. */
const SAVE_SECONDS = 60;

export type Profile = ProfileStore.Profile<object>;

export type Opening =
	| { readonly outcome: "Opened"; readonly profile: Profile }
	| { readonly outcome: "Untouchable"; readonly reason: string }
	| { readonly outcome: "Failed"; readonly problem: string }
	/** Another server asked for it later, or the attempt was cancelled. */
	| { readonly outcome: "GaveWay" };

/** The part of the library that its types leave out. */
interface Internals {
	readonly Test: () => { readonly AutoSaveList: readonly Profile[] };
}

ProfileStore.SetConstant("AUTO_SAVE_PERIOD", SAVE_SECONDS);
const store = ProfileStore.New<object>(STORE_NAME, emptyData());

/** Locks a profile to this server, which takes 45 seconds if another one crashed with it. */
export function openProfile(key: string, isCancelled: () => boolean): Opening {
	const [answered, stored] = pcall(() => DataStoreService.GetDataStore(STORE_NAME).GetAsync(key)[0]);
	if (!answered) return { outcome: "Failed", problem: tostring(stored) };
	const untouchable = whyUntouchable(stored);
	if (untouchable !== undefined) return { outcome: "Untouchable", reason: untouchable };

	const [started, result] = pcall((): Profile | undefined => store.StartSessionAsync(key, { Cancel: isCancelled }));
	const profile = started ? result : orphanedProfile(key);
	if (!profile) return started ? { outcome: "GaveWay" } : { outcome: "Failed", problem: tostring(result) };

	// A newer release may have had it in between.
	const unusable = whyUnusable(profile.Data);
	if (unusable === undefined && profile.IsActive() && !isCancelled()) return { outcome: "Opened", profile };
	profile.EndSession();
	return unusable !== undefined ? { outcome: "Untouchable", reason: unusable } : { outcome: "GaveWay" };
}

/**
 * Stores a visit that ended without the profile. Gives the data that is then stored.
 * The library's MessageAsync is not used, since it refuses to work during a shutdown.
 */
export function handOver(userId: number, visit: Visit): ProfileData | undefined {
	const key = keyOf(userId);
	let latest: unknown;
	persist(`Saving the last visit of ${key}`, Enum.DataStoreRequestType.StandardWrite, () => {
		DataStoreService.GetDataStore(STORE_NAME).UpdateAsync(key, (stored) => {
			const envelope = enclose(stored, visit, userId);
			latest = envelope ?? stored;
			// eslint-disable-next-line roblox-ts/no-user-defined-lua-tuple -- Roblox takes the three as separate results.
			return $tuple(envelope, envelope?.UserIds, envelope?.RobloxMetaData);
		});
	});
	return dataIn(latest);
}

/** When MessagingService is down, StartSessionAsync throws after it has taken the lock, and hands nobody the profile. */
function orphanedProfile(key: string): Profile | undefined {
	const { AutoSaveList } = (ProfileStore as unknown as Internals).Test();
	return AutoSaveList.find((profile) => profile.Key === key && profile.ProfileStore.Name === STORE_NAME);
}
