import { takes } from "../arguments";
import { defineLibrary, defineValue, numbersToText } from "../define";
import { toFloat } from "../vector3";

const make = defineValue<TweenInfo>("TweenInfo", {
	text: (info) =>
		`Time:${numbersToText([info.Time], "%g")} DelayTime:${numbersToText([info.DelayTime], "%g")}` +
		` RepeatCount:${info.RepeatCount} Reverses:${info.Reverses ? "True" : "False"}` +
		` EasingDirection:${info.EasingDirection.Name} EasingStyle:${info.EasingStyle.Name}`,
});

function create(
	time = 1,
	style?: Enum.EasingStyle,
	direction?: Enum.EasingDirection,
	repeats = 0,
	reverses = false,
	delayTime = 0,
): TweenInfo {
	return make({
		Time: toFloat(time),
		EasingStyle: style ?? Enum.EasingStyle.Quad,
		EasingDirection: direction ?? Enum.EasingDirection.Out,
		RepeatCount: math.modf(repeats)[0],
		Reverses: reverses,
		DelayTime: toFloat(delayTime),
	});
}

defineLibrary("TweenInfo", {
	new: takes("number? Enum.EasingStyle? Enum.EasingDirection? number? boolean? number?", create),
});
