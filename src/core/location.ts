import { type Range, requireInRange } from "./ranges.js";

/** Degrees north and east, on WGS 84. */
export type Location = readonly [latitude: number, longitude: number];

export const LATITUDE: Range = {
  name: "latitude",
  min: -90,
  max: 90,
  unit: "degrees north",
  hint: "Are latitude and longitude swapped? The latitude comes first, and south is negative.",
};
export const LONGITUDE: Range = {
  name: "longitude",
  min: -180,
  max: 360,
  unit: "degrees east",
  hint: "West is negative.",
};

export function checkLocation([latitude, longitude]: Location): void {
  requireInRange("location", latitude, LATITUDE);
  requireInRange("location", longitude, LONGITUDE);
}

export function describeLocation([latitude, longitude]: Location): string {
  const east = longitude > 180 ? longitude - 360 : longitude;
  const degrees = (value: number): number => Number(Math.abs(value).toFixed(4));
  return `${degrees(latitude)}° ${latitude < 0 ? "S" : "N"}, ${degrees(east)}° ${east < 0 ? "W" : "E"}`;
}
