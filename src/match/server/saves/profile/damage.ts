import { Fields, isFields } from "./shapes";

export type DamageReport = (path: string) => void;

/** Gives a field's value, after replacing one that is wrong or missing. The path's last word is the field's name. */
type FieldRepair = <T, F>(holder: Fields, path: string, isValid: (value: unknown) => value is T, fresh: F) => T | F;

/** Keeps a wrong value under `damaged`, where a developer can still find it. */
export function setAside(root: Fields, path: string, value: unknown, report?: DamageReport): void {
	root.damaged = { ...(isFields(root.damaged) ? root.damaged : { earlier: root.damaged }), [path]: value };
	report?.(path);
}

export function fieldRepairFor(root: Fields, report?: DamageReport): FieldRepair {
	return (holder, path, isValid, fresh) => {
		const name = path.split(".").pop()!;
		const value = holder[name];
		if (isValid(value)) return value;
		holder[name] = fresh;
		if (value !== undefined) setAside(root, path, value, report);
		return fresh;
	};
}
