import { Workspace } from "@rbxts/services";

/** How long a hit keeps its claim on the target's death. */
const CREATOR_TAG_SECONDS = 5;

const expiries = new Map<Instance, number>();

/** Leaves the `creator` value by which Roblox games know who hurt a humanoid last. */
export function credit(humanoid: Humanoid, creator: Instance): void {
	const expiresAt = Workspace.GetServerTimeNow() + CREATOR_TAG_SECONDS;
	const last = humanoid.FindFirstChild("creator");
	// A new instance would have to be sent to every client, so a shooter's next hit only renews their own.
	if (last?.IsA("ObjectValue") && last.Value === creator && expiries.has(last)) {
		expiries.set(last, expiresAt);
		return;
	}

	last?.Destroy();
	const tag = new Instance("ObjectValue");
	tag.Name = "creator";
	tag.Value = creator;
	tag.Parent = humanoid;
	expiries.set(tag, expiresAt);
}

export function expireCredits(now: number): void {
	for (const [tag, expiresAt] of expiries) {
		if (now < expiresAt) continue;
		expiries.delete(tag);
		tag.Destroy();
	}
}
