import Vide, { derive, Index } from "@rbxts/vide";
import type { Offer } from "../../shared/network/board";
import type { ClientState } from "../state";
import type { LoadoutState } from "../state/loadout-state";
import { translate, translateToolTip } from "../texts";
import { Button } from "../ui/button";
import { MUTED, placedAt, Words } from "../ui/plate";
import { box, GAP } from "../ui/screen";
import { PADDING } from "./layout";
import { usePages } from "./pages";

const HEADING_HEIGHT = 36;
const COLUMNS = 2;
const CARD_HEIGHT = new NumberRange(72, 128);
const SLOT_WIDTH = 56;
/** The default blaster has the hotbar's first slot. */
const FIRST_SLOT = 2;

/** A card for each blaster that can be chosen. */
export function Loadout({ state, size }: { state: ClientState; size: () => Vector2 }): Vide.Node {
	const { match, loadout } = state;
	const area = derive(() => box(PADDING, HEADING_HEIGHT, size().X - 2 * PADDING, size().Y - HEADING_HEIGHT - PADDING));
	const mostRows = (): number => math.max((area().Height + GAP).idiv(CARD_HEIGHT.Min), 1);
	const { shown, room, button } = usePages(loadout.offers, area, () => COLUMNS * mostRows());
	const cardAt = (index: number): Rect => {
		const rows = math.clamp(math.ceil(loadout.offers().size() / COLUMNS), 1, mostRows());
		const [across, down] = [(room().Width + GAP) / COLUMNS, math.min((room().Height + GAP) / rows, CARD_HEIGHT.Max)];
		return box(
			PADDING + (index % COLUMNS) * across,
			HEADING_HEIGHT + index.idiv(COLUMNS) * down,
			across - GAP,
			down - GAP,
		);
	};

	return (
		<>
			<Words
				Name="Advice"
				{...placedAt(() => box(2 * PADDING, 2, size().X - 4 * PADDING, HEADING_HEIGHT - 4))}
				TextSize={12}
				TextWrapped={true}
				TextXAlignment="Left"
				Text={() => translate(match.mode().texts.loadout)}
			/>
			<Index each={shown}>
				{(offer: () => Offer, index: number) => <Card offer={offer} area={() => cardAt(index - 1)} loadout={loadout} />}
			</Index>
			{button}
		</>
	);
}

function Card({ offer, area, loadout }: { offer: () => Offer; area: () => Rect; loadout: LoadoutState }): Vide.Node {
	const slot = derive(() => loadout.slots().indexOf(offer().Name));
	const line = (middle: number, height: number, spare = 0): Vide.InstanceAttributes<TextLabel> => ({
		Position: new UDim2(0, PADDING + 2, middle, -height / 2),
		Size: new UDim2(1, -2 * PADDING - 4 - spare, 0, height),
		TextXAlignment: "Left",
	});
	return (
		<Button
			Name={() => offer().Name}
			{...placedAt(area)}
			chosen={() => slot() >= 0}
			Activated={() => loadout.pick(offer().Name)}
		>
			<Words Name="Title" {...line(0.19, 20, SLOT_WIDTH)} TextSize={17} Text={() => offer().Name} />
			<Words
				Name="Slot"
				{...line(0.19, 20)}
				Visible={() => slot() >= 0}
				TextSize={12}
				TextXAlignment="Right"
				Text={() => translate("loadout.slot", { slot: slot() + FIRST_SLOT })}
			/>
			<Words
				Name="Tip"
				{...line(0.53, 28)}
				TextSize={12}
				TextWrapped={true}
				Text={() => translateToolTip(offer().ToolTip)}
			/>
			<Words
				Name="Figures"
				{...line(0.85, 14)}
				TextSize={11}
				TextColor3={MUTED}
				Text={() => describeFigures(offer())}
			/>
		</Button>
	);
}

function describeFigures({ Damage, Period, Range }: Offer): string {
	return translate("loadout.figures", {
		damage: math.round(Damage),
		rate: math.round(60 / Period),
		range: math.round(Range),
	});
}
