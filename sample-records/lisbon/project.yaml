version: 1
title: Estuary crossing on the Lisbon record
author: windbasis sample
revision: A
date: 2026-12-20
notes: >-
  A sample, not a design. The bridge is made up, and the record's height, averaging time and terrain are
  assumed. If its speeds are gusts, every speed here is about 40 % too high.
description: The bridge is a made-up cable-stayed crossing of an estuary, with a steel deck and one tower.

station:
  name: Lisbon
  origin: >-
    Annual maxima of 1941 to 1970 from Tiago de Oliveira (1997), Statistical Analysis of Extremes. The source
    gives no height or averaging time: 10-minute means at 10 m over terrain II are assumed.
  records: [annual-maxima.csv]
  unit: km/h
  averaging: 10min
  height: 10
  terrain: II

basicSpeed:
  returnPeriod: 100
  method: gumbel-gringorten
  roundUpTo: 1

site:
  terrain: I
  terrainReason: The wind reaches the bridge over several kilometres of open water.
  profile: table
elements:
  - { name: deck, height: 45 }
  - { name: tower, towerHeight: 140 }
  - { name: cables, deckHeight: 45, towerTop: 140 }

erection:
  nonExceedance: 0.6
  rule: record
  stages:
    - { name: free-standing tower, years: 1, elements: [tower] }
    - { name: deck cantilevers, years: 2, nonExceedance: 0.8, elements: [deck] }
