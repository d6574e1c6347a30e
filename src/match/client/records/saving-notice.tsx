import Vide, { effect, source } from "@rbxts/vide";
import { Plate } from "../plate";
import { translate } from "../texts";
import { notSaving } from "./state";

const SHOWN_SECONDS = 8;

const read = source(false);

/** Says once in a visit that progress is not being saved. It fills its parent. */
export function SavingNotice(): Vide.Node {
	effect(() => {
		if (notSaving()) task.delay(SHOWN_SECONDS, () => read(true));
	});
	return (
		<Plate
			Name="SavingNotice"
			Size={UDim2.fromScale(1, 1)}
			TextSize={12}
			TextWrapped={true}
			TextColor3={Color3.fromRGB(255, 220, 120)}
			Visible={() => notSaving() && !read()}
			Text={() => translate("records.notSaving")}
		/>
	);
}
