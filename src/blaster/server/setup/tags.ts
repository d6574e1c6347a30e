import { CollectionService } from "@rbxts/services";
import { BLASTER_TAG } from "../../shared/blasters";
import { BLOCK_TAG, PASS_THROUGH_TAG } from "../../shared/part-roles";
import { isNearMiss, loosely } from "../../shared/slips/spelling";
import { warnOnce } from "../../shared/slips/warnings";

const TAGS = [BLASTER_TAG, BLOCK_TAG, PASS_THROUGH_TAG];
const mirrored = new Set<string>();

/** Lets a tag in another case stand for the blaster's own, and warns of one that is nearly right. */
export function watchTags(): void {
	CollectionService.TagAdded.Connect(review);
	CollectionService.GetAllTags().forEach(review);
}

function review(typed: string): void {
	if (TAGS.includes(typed) || mirrored.has(typed)) return;
	const meant = TAGS.find((tag) => loosely(tag) === loosely(typed));
	if (meant !== undefined) return mirror(typed, meant);
	const near = TAGS.find((tag) => isNearMiss(typed, tag));
	if (near !== undefined) warnOnce(`The CollectionService tag ${typed}`, `is ignored. If you mean ${near}, rename it.`);
}

function mirror(typed: string, meant: string): void {
	mirrored.add(typed);
	const follow = (instance: Instance): void =>
		instance.HasTag(typed) ? instance.AddTag(meant) : instance.RemoveTag(meant);
	CollectionService.GetInstanceAddedSignal(typed).Connect(follow);
	CollectionService.GetInstanceRemovedSignal(typed).Connect(follow);
	CollectionService.GetTagged(typed).forEach(follow);
}
