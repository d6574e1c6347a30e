import Vide, { derive, source } from "@rbxts/vide";
import { Button } from "../ui/button";
import { placedAt } from "../ui/plate";
import { box, GAP, TOUCH_SIZE } from "../ui/screen";

export interface Pages<Item> {
	readonly shown: () => readonly Item[];
	/** The part of the area that the page button leaves free. */
	readonly room: () => Rect;
	readonly button: Vide.Node;
}

/** Splits a list that is too long for its area. Until the player turns the page, it shows the item that is `wanted`. */
export function usePages<Item extends defined>(
	items: () => readonly Item[],
	area: () => Rect,
	perPage: () => number,
	wanted: (item: Item) => boolean = () => true,
): Pages<Item> {
	const turnedTo = source<number>();
	const count = derive(() => math.max(math.ceil(items().size() / perPage()), 1));
	const page = derive(() => (turnedTo() ?? math.max(items().findIndex(wanted), 0).idiv(perPage())) % count());
	const room = derive(() => {
		const { Min, Width, Height } = area();
		return box(Min.X, Min.Y, Width - (count() > 1 ? TOUCH_SIZE + GAP : 0), Height);
	});
	return {
		shown: derive(() => items().filter((_, index) => index.idiv(perPage()) === page())),
		room,
		button: (
			<Button
				Name="NextPage"
				{...placedAt(() => box(room().Max.X + GAP, room().Min.Y, TOUCH_SIZE, room().Height))}
				Visible={() => count() > 1}
				Text={() => `${page() + 1}/${count()}\n>`}
				Activated={() => {
					turnedTo(page() + 1);
				}}
			/>
		),
	};
}
