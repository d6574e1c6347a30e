import { readFileSync } from "node:fs";
import { UserError } from "../cli";
import { readCredentials } from "./credentials";
import { findOmissions } from "./omissions";
import type { PlaceFiles } from "./place-files";
import { type Service, type Upload, upload } from "./upload";

const MEBIBYTE = 1024 * 1024;
/** The API's limit. Studio can publish more. */
const LARGEST_UPLOAD = 10 * MEBIBYTE;
const MOST_NAMED = 20;

export interface Deployment {
	environment: Record<string, string | undefined>;
	files: PlaceFiles;
	/** Sends the binary format even if the XML would fit. */
	binary: boolean;
	service: Service;
	say: (message: string) => void;
}

/** Builds the place and publishes it. Gives what to tell the user. Nothing that it says or throws holds the key. */
export async function deploy(deployment: Deployment): Promise<string> {
	const credentials = readCredentials(deployment.environment);
	const file = await prepareUpload(deployment);
	deployment.say(`Sending ${sizeOf(file.contents)}...`);
	const version = await upload(file, credentials, deployment.service, deployment.say);
	return `Published place ${credentials.placeId} as version ${version}.`;
}

/** The XML file is the one that is played here, so the smaller binary one is only for a place that needs it. */
async function prepareUpload({ files, binary, say }: Deployment): Promise<Upload> {
	const xml = readFileSync(await files.xml());
	const { notUpdated, notInBinary } = findOmissions(xml.toString());
	warnOf(notUpdated, "Open Cloud does not update these. If they are new or changed, publish from Studio", say);
	if (!binary && xml.length <= LARGEST_UPLOAD) return { contents: xml, contentType: "application/xml" };

	const contents = readFileSync(await files.binary());
	if (contents.length > LARGEST_UPLOAD) {
		throw new UserError(
			`Nothing was published. The place is ${sizeOf(contents)} even in the binary format, and Open Cloud takes ${LARGEST_UPLOAD / MEBIBYTE} MiB. Publish it from Studio.`,
		);
	}
	if (!binary) say(`The place is ${sizeOf(xml)} as XML, which is too large, so it is sent in the binary format.`);
	warnOf(notInBinary, "The binary format leaves out these properties. Place things with CFrame, or a Tool's Grip", say);
	return { contents, contentType: "application/octet-stream" };
}

function warnOf(places: string[], warning: string, say: Deployment["say"]): void {
	if (places.length === 0) return;
	const rest = places.length > MOST_NAMED ? [`and ${places.length - MOST_NAMED} more`] : [];
	say([`Warning: ${warning}:`, ...places.slice(0, MOST_NAMED), ...rest].join("\n  "));
}

/** Rounded up, so that a file just over the limit does not seem to meet it. */
function sizeOf({ length }: Buffer): string {
	return `${Math.ceil((length / MEBIBYTE) * 10) / 10} MiB`;
}
