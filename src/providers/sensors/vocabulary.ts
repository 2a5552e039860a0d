/** The words in the names of keys, topics and entities: in lower case, with no accents, and with ss for ß. */
const WORDS = {
  // What is measured.
  temperature: 'temperature temp tmp temperatur temperatura temperatuur',
  humidity: `humidity humid humi hum rh feuchte feuchtigkeit vochtigheid humidite humedad umidita umidade
    fuktighet fugtighed`,
  pressure: 'pressure press pres baro barom barometric druck druk pression presion pressione pressao',
  wind: 'wind vent viento vento vind',
  rain: `rain rainfall rainwater precipitation precip regen niederschlag niederschlags neerslag pluie lluvia
    pioggia chuva regn`,
  light: `light illuminance luminance luminosity brightness illumination helligkeit licht beleuchtungsstarke
    luminosite luminosita`,
  radiation: 'radiation irradiance irradiation rad strahlung globalstrahlung sonneneinstrahlung straling',
  uv: 'uv uvi',
  lightning: 'lightning strike storm blitz',
  pm25: 'pmfine',
  pm10: 'pmcoarse',

  // Words that narrow it down. Some imply it, as a gust does wind.
  dew: 'dew dewpt taupunkt dauwpunt rosee',
  feels: 'feels feel realfeel apparent app gefuhlt gefuhlte',
  gust: 'gust gusts boe boen boee boeen rafale rafales racha raffica windstoot',
  direction: 'direction dir bearing angle heading richtung richting direccion direzione',
  solar: 'solar sun',
  rate: 'rate intensity intensitat',
  today: 'today daily day heute tag tages vandaag',
  total: 'total counter cumulative lifetime yearly year gesamt zahler',
  wet: 'raining regnet regent',
  state: 'detected detection detector alarm status state melder',
  seaLevel: 'sea msl mslp slp qnh qff rel relative reduced',
  barometer: 'barometer altimeter',
  absolute: 'abs absolute',
  distance: 'distance dist entfernung',
  peak: 'max maximum peak',

  // Where it is measured.
  outdoors: `outdoor outdoors outside out exterior external ext garden yard backyard terrace patio balcony porch
    deck roof mast driveway carport aussen draussen garten terrasse balkon dach buiten tuin exterieur exterieure
    jardin esterna esterno ute`,
  elsewhere: `indoor indoors inside interior internal room living lounge kitchen bath bed office study hall hallway
    corridor nursery dining attic loft basement cellar garage laundry pantry closet toilet upstairs downstairs
    greenhouse conservatory sauna innen drinnen zimmer raum kuche kueche bad flur buro buero keller dachboden
    gewachshaus wintergarten binnen keuken zolder kelder interieur interieure salon chambre cuisine cocina interna
    interno inne soil ground leaf plant compost boden pool spa tub pond aquarium terrarium tank water wasser teich
    fridge freezer refrigerator kuhlschrank oven grill bbq tyre tire tpms car engine motor body cpu gpu mcu soc
    processor chip core disk hdd ssd nvme server nas router printer nozzle battery inverter panel collector
    thermostat radiator trv valve boiler heat heater heating hvac heizung vorlauf rucklauf kessel warmwasser
    relay plug switch dimmer door flood leak color colour lamp lampe led wled ceiling smoke dw
    wc workshop werkstatt stairs dishwasher washer washing dryer kettle coffee wine beer brew fermenter
    incubator pump flow return supply exhaust extract coolant oil phone tablet laptop ups charger wallbox rack
    cistern zisterne crawlspace nest ecobee tado salotto soggiorno cucina bagno dormitorio bano sejour sovrum vardagsrum stue`,
  /** These suggest a room, unless the name also says where it is, as `garden_climate` does. */
  likelyIndoors: 'climate klima vindstyrka vindriktning',
  /** In a value's own name, these say that it is of the electronics. As a topic's level they say nothing. */
  electronics: 'device board system pcb case enclosure housing gehause',

  /** A figure about the value, or a setting for it. */
  other: `min minimum high highest low lowest lull trend tendency change delta diff offset calibration threshold
    limit target setpoint set soll sollwert desired raw adc analog voltage forecast tomorrow yesterday hourly weekly
    week monthly month event duration probability chance count time chill heatindex bulb vapor vapour deficit frost run
    extra delay unit infrared ir spectrum skytemperature equipment`,
  /** What comes before one of these is the name of a device, as in "rain gauge temperature". */
  instrument: 'sensor sensors gauge meter station fuhler',
  filler: `weather wetter meteo air ambient atmospheric luft lucht current actual act now last live avg average mean
    value values val data readings level speed strength velocity geschwindigkeit starke snelheid vitesse velocidad
    point like index cardinal compass concentration is of de du del amount menge piezo global shelly chipname`,
  /** Parts of units, such as the "km" and "h" of `wind_km_h`. */
  unit: `c f k deg degree degrees celsius fahrenheit kelvin pct percent perc hpa kpa pa mb mbar hg m s ms mps km kmh
    kph kmph mi mph mile miles kn kt kts knot knots bft beaufort mm cm in inch inches per h hr hour lux lx klx klux
    wattsquare microgramcube`,
} as const;

export type Concept = keyof typeof WORDS;

/** Terms of several parts, which are made one word before a name is split. */
export const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/particulate[ _]matter[ _<]*/gi, 'pm'],
  [/pm[ _]?2[ ._,]?5(?:[ _]?[uμ]?m(?![a-z]))?/gi, ' pmfine '],
  [/pm[ _]?10(?:[._]0)?(?:[ _]?[uμ]?m(?![a-z]))?(?!\d)/gi, ' pmcoarse '],
  [/heat[ _]?index/gi, ' heatindex '],
  [/(?:rain|regen)[ _]?(?:sensor[ _]?)?(?:heat(?:er|ing)|heizung|tank|pump|valve)/gi, ' equipment '],
  [/sky[ _]?temp[a-z]*/gi, ' skytemperature '],
  [/^esp(?:32|8266)?[ _]?(?=temp)/gi, ' chip '],
  [/met(?:er|re)s?[ _]per[ _]second/gi, ' mps '],
  // A figure for some past hours, as in `rain_24h`, is not the value of the present.
  [/(?:(?<!\d)\d{1,2}|last|past)[ _]?(?:h|hrs?|hours?)(?![a-z])/gi, ' hourly '],
  [/w[ _/p]?m[ _]?2|watt_per_meter_squared/gi, ' wattsquare '],
  [/[uμ]g[ _/]?m3|microgram_per_meter_cubed/gi, ' microgramcube '],
  [
    /(?:bm[ep]|dht|sht|aht|htu|hdc|si|am|bh|tsl|veml|ltr|sds|pms)\d{2,4}[a-z]?(?![a-z])|ds18[bsx]20/gi,
    ' chipname ',
  ],
];

export const CONCEPTS: ReadonlyMap<string, Concept> = new Map(
  Object.entries(WORDS).flatMap(([concept, words]) =>
    words.split(/\s+/).map((word) => [word, concept as Concept] as const),
  ),
);
