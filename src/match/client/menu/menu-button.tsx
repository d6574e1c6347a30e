import Vide from "@rbxts/vide";
import type { Device } from "../../../blaster";
import { DARK, placedAt, row, WHITE, Words } from "../plate";
import { TOUCH_SIZE } from "../screen";
import { translate } from "../texts";
import { Button } from "./button";
import { toggleMenu } from "./state";

/** Opens the menu, and names the key that does too. Its picture is a winners' podium. */
export function MenuButton({ area, device }: { area: () => Rect; device: () => Device }): Vide.Node {
	return (
		<Button
			Name="MenuButton"
			{...placedAt(area)}
			BackgroundColor3={DARK}
			BackgroundTransparency={0.25}
			Selectable={false}
			Activated={toggleMenu}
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
