version: 1
title: Coastal crossing (synthetic showcase)
author: windbasis sample
documentNumber: SAMPLE-WND-001
revisions:
  - { revision: A, date: 2026-11-02, description: First issue }
  - { revision: B, date: 2026-12-20, description: Winter cantilevers added }
notes: A sample, not a design. The bridge is made up, and the wind record is synthetic.
description: >-
  The bridge is a made-up cable-stayed road bridge with a steel box girder. Its towers stand free for a year,
  and the deck is then built out from them in one winter.

station:
  name: Synthetic Point
  origin: SYNTHETIC. Forty years of daily monsoon and typhoon winds, drawn by a seeded script.
  records: [daily.csv]
  stormDates: typhoons.csv
  height: 10
  terrain: II

basicSpeed:
  returnPeriod: 100
  method: mixed
  compare: [gumbel-gringorten, gumbel-mle, gev-mle, ximis, gpd]
  roundUpTo: 1

climate: { above: [10, 15], durationMonths: 4 }

site:
  description: The bridge crosses a strait on a coast that has winter monsoons and summer typhoons.
  terrain: I
  terrainReason: Winds across the bridge blow along the strait, over open water.
  profile: table
  azimuth: 120
elements:
  - { name: deck, height: 38 }
  - { name: tower, towerHeight: 130 }

erection:
  nonExceedance: 0.8
  stages:
    - { name: free-standing tower, years: 1, rule: record, elements: [tower] }
    - name: winter cantilevers
      months: [Dec, Jan, Feb, Mar]
      rule: season
      elements: [deck]
      deck: { verticalFrequency: 0.24, torsionalFrequency: 0.8, mass: 17000 }

deck:
  element: deck
  type: cable-stayed-box
  span: 420
  width: 27
  depth: 2.6
  mass: 24000
  bearings: steel
  verticalFrequency: 0.33
  torsionalFrequency: 1.15
  shapeFactor: 1
  hexagonal: false
  upwardWind: false
loads:
  - { element: tower, kind: tower, width: 5, shafts: 2 }
stayCables:
  - { name: longest stay, mass: 85, diameter: 0.15, logDecrement: 0.025 }
