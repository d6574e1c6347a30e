import Vide from "@rbxts/vide";
import type { Device } from "../../../blaster";
import { translate } from "../texts";
import { Button } from "../ui/button";
import { DARK, placedAt, row, WHITE, Words } from "../ui/plate";
import { TOUCH_SIZE } from "../ui/screen";

/** Opens the menu, and names the key that does too. Its picture is a winners' podium. */
export function MenuButton(props: { area: () => Rect; device: () => Device; open: () => void }): Vide.Node {
	const { area, device, open } = props;
	return (
		<Button
			Name="MenuButton"
			{...placedAt(area)}
			BackgroundColor3={DARK}
			BackgroundTransparency={0.25}
			Selectable={false}
			Activated={open}
		>
			{[12, 18, 8].map((height, step) => (
				<frame
					Name="Step"
					{...row(26 - height, height, 10.5 + 8 * step, 7)}
					BackgroundColor3={WHITE}
					BorderSizePixel={0}
				/>
			))}
			<Words Name="Key" {...row(28, 13, 0, TOUCH_SIZE)} TextSize={11} Text={() => translate(`menu.open${device()}`)} />
		</Button>
	);
}
