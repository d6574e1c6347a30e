import Vide, { cleanup, derive, effect, source } from "@rbxts/vide";
import { Plate } from "../plate";
import { translate } from "../texts";
import { notSaving } from "./state";

const SHOWN_SECONDS = 8;

const read = source(false);

export function showsSavingNotice(): boolean {
	return notSaving() && !read();
}

/** Says once in a visit that progress is not being saved. It fills its parent. */
export function SavingNotice({ hasRoom }: { hasRoom: () => boolean }): Vide.Node {
	const shown = derive(() => showsSavingNotice() && hasRoom());
	// Only the time on screen counts, so a menu or a tag cannot make the player miss it.
	let secondsLeft = SHOWN_SECONDS;
	effect(() => {
		if (!shown()) return;
		const since = os.clock();
		const timer = task.delay(secondsLeft, () => read(true));
		cleanup(() => {
			secondsLeft -= os.clock() - since;
			if (timer !== coroutine.running()) task.cancel(timer);
		});
	});
	return (
		<Plate
			Name="SavingNotice"
			Size={UDim2.fromScale(1, 1)}
			TextSize={12}
			TextWrapped={true}
			TextColor3={Color3.fromRGB(255, 220, 120)}
			Visible={shown}
			Text={() => translate("records.notSaving")}
		/>
	);
}
