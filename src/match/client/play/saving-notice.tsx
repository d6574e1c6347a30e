import Vide, { cleanup, derive, effect } from "@rbxts/vide";
import type { RecordsState } from "../state/records-state";
import { translate } from "../texts";
import { Notice } from "../ui/plate";

const SHOWN_SECONDS = 8;
const AMBER = Color3.fromRGB(255, 220, 120);

/** Says once in a visit that progress is not being saved. It fills its parent. */
export function SavingNotice({ records, hasRoom }: { records: RecordsState; hasRoom: () => boolean }): Vide.Node {
	const shown = derive(() => records.savingNotice() === "Due" && hasRoom());
	// Only the time on screen counts, so a menu or a tag cannot make the player miss it.
	let secondsLeft = SHOWN_SECONDS;
	effect(() => {
		if (!shown()) return;
		const since = os.clock();
		const timer = task.delay(secondsLeft, () => records.savingNotice("Read"));
		cleanup(() => {
			secondsLeft -= os.clock() - since;
			if (timer !== coroutine.running()) task.cancel(timer);
		});
	});
	return <Notice Name="SavingNotice" TextColor3={AMBER} Visible={shown} Text={() => translate("records.notSaving")} />;
}
