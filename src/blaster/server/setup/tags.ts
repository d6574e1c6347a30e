import { CollectionService } from "@rbxts/services";
import { BLASTER_TAG } from "../../shared/blasters";
import { BLOCK_TAG, PASS_THROUGH_TAG } from "../../shared/part-roles";
import { isNearMiss, loosely } from "../../shared/slips/spelling";
import { warnOnce } from "../../shared/slips/warnings";
import { watchTag } from "../../util/watch";

const TAGS = [BLASTER_TAG, BLOCK_TAG, PASS_THROUGH_TAG];

/** Lets a tag with other capitals or spaces stand for the blaster's own, and warns of one that is nearly right. */
export function watchTagSpelling(): void {
	const seen = new Set(TAGS);
	const review = (typed: string): void => {
		if (seen.has(typed)) return;
		const meant = TAGS.find((tag) => loosely(tag) === loosely(typed));
		const near = TAGS.find((tag) => isNearMiss(typed, tag));
		if (meant !== undefined) {
			seen.add(typed);
			mirror(typed, meant);
		} else if (near !== undefined) {
			warnOnce(`The CollectionService tag ${typed}`, `is ignored. If you mean ${near}, rename it.`);
		}
	};
	CollectionService.TagAdded.Connect(review);
	CollectionService.GetAllTags().forEach(review);
}

function mirror(typed: string, meant: string): void {
	watchTag(typed, (instance, cleanup) => {
		// Leaving the DataModel ends the watch too, and is no reason to lose the tag.
		const follow = (): void => (instance.HasTag(typed) ? instance.AddTag(meant) : instance.RemoveTag(meant));
		follow();
		cleanup.add(follow);
	});
}
