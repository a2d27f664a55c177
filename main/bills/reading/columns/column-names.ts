/** Each column's headings in English, Swedish and German, as `plainWords` gives them. */
export const COLUMN_NAMES = {
  wagon:
    'wagon|wagon no|wagon nr|wagon number|wagon numbers|wagon id|wagonnumber|car|car no|car nr|car num|car number|car id|uic|uic no|uic nr|' +
    'uic number|uic nummer|evn|id|vehicle|vehicle no|vehicle number|equipment id|equipment number|road number|' +
    'vagn|vagnnr|vagn nr|vagnnummer|vagnsnummer|vagnsnr|vagn nummer|fordon|fordonsnummer|' +
    'wagen|wagennr|wagen nr|wagennummer|wagen nummer|wg nr|waggon|waggonnummer|fahrzeug|fahrzeugnr|fahrzeugnummer',
  wagon_initial:
    'wagon initial|initial|initials|init|car initial|car initials|car init|equipment initial|road|road name|railroad|' +
    'reporting mark|reporting marks|mark|car mark|prefix|signatur',
  wagon_type:
    'wagon type|type|car type|vehicle type|kind|typ|vagntyp|fordonstyp|littera|litt|gattung|wagengattung|wagentyp|bauart|fahrzeugart|fahrzeugtyp|art',
  track:
    'track|track no|track nr|track number|to track|trk|spår|spar|spårnr|spår nr|spårnummer|till spår|riktningsspår|rangerspår|' +
    'gleis|gleisnr|gleis nr|gleisnummer|richtungsgleis|zielgleis|nach gleis',
  destination:
    'destination|dest|to|station|to station|destination station|till|mål|målstation|slutstation|bestämmelsestation|bestämmelseort|ort|' +
    'ziel|nach|zielort|zielbahnhof|zielbf|bahnhof|bestimmung|bestimmungsort|bestimmungsbahnhof|empfangsbahnhof',
  cut: 'cut|cut no|cut nr|cut number|släpp|släppnr|släpp nr|slapp|avhäng|ablauf nr|ablaufnummer',
  cars:
    'cars|wagons|count|qty|quantity|no of wagons|no of cars|number of wagons|number of cars|antal|vagnar|antal vagnar|' +
    'anzahl|anzahl wagen|wagenzahl|wagenanzahl',
  position: 'position|pos|seq|sequence|place|plats|ordning|löpnr|löpnummer|lfd nr|reihung|reihenfolge',
  length:
    'length|len|lob|length over buffers|wagon length|car length|längd|langd|vagnlängd|längd över buffertar|löb|' +
    'länge|laenge|lange|lüp|luep|lup|länge über puffer|wagenlänge',
  weight:
    'weight|wt|wgt|gross|gross weight|gross wt|mass|wagon weight|car weight|tonnage|vikt|brutto|bruttovikt|vagnvikt|' +
    'gewicht|gesamtgewicht|bruttogewicht|wagengewicht|masse|gesamtmasse|bruttomasse',
  tare: 'tare|tare weight|empty weight|light weight|tara|egenvikt|taravikt|tomvikt|eigengewicht|leergewicht|eigenmasse',
  load:
    'load weight|net|net weight|payload|lastvikt|nettovikt|netto|godsvikt|' +
    'ladungsgewicht|ladegewicht|gewicht der ladung|nettogewicht|zuladung',
  axles:
    'axles|axle|axle count|no of axles|number of axles|axlar|axelantal|antal axlar|achsen|achszahl|achsenzahl|anzahl achsen|radsätze',
  wheelbase: 'wheelbase|wheel base|axelavstånd|hjulbas|achsstand|radstand|drehzapfenabstand',
  braked_weight:
    'braked weight|braked|brake weight|braking weight|braked mass|brake mass|bromsvikt|bromsad vikt|bremsgewicht|bremsmasse',
  top_speed:
    'top speed|top km h|max speed|maximum speed|speed|speed limit|vmax|v max|sth|hastighet|maxhastighet|max hastighet|högsta hastighet|' +
    'största tillåtna hastighet|höchstgeschwindigkeit|hoechstgeschwindigkeit|geschwindigkeit|hg',
  loaded:
    'loaded|load|l e|e l|le|load status|loaded empty|last|lastad|l t|lastad tom|laststatus|' +
    'beladen|ladung|ladezustand|beladen leer|leer beladen|b l|l b',
  empty: 'empty|tom|tomvagn|leer|leerwagen',
  goods: 'goods|commodity|contents|lading|cargo|gods|godsslag|varuslag|innehåll|ladegut|gut|gutart|inhalt',
  handling:
    'handling|special handling|restriction|restrictions|shunting|shunting restrictions|hantering|växling|restriktion|restriktioner|' +
    'växlingsrestriktion|behandlung|rangierhinweis|rangierhinweise|rangierbeschränkung|einschränkung|einschränkungen',
  careful:
    'careful|care|careful shunting|försiktig|försiktigt|försiktig växling|vorsicht|vorsichtig rangieren',
  no_hump: 'no hump|nohump|do not hump|vallförbud|ej över vall|ablaufverbot|abstoßverbot|abstossverbot',
  undecided: 'undecided',
  danger: 'danger|dangerous|dangerous goods|dg|rid|hazmat|hazardous|hazard|farligt gods|gefahrgut',
  danger_un:
    'danger un|un|un no|un nr|unnr|un number|un numbers|un nummer|un na|un na number|un id|un code|stoffnummer',
  danger_class:
    'danger class|class|division|hazard class|haz class|hazmat class|rid class|un class|dg class|' +
    'klass|rid klass|faroklass|klasse|rid klasse|gefahrklasse|gefahrenklasse|gefahrgutklasse',
  danger_label:
    'danger label|danger labels|label|labels|rid label|rid labels|shunting label|placard|placards|' +
    'etikett|etiketter|rid etikett|varningsetikett|växlingsetikett|gefahrzettel|rangierzettel|zettel',
  danger_zone: 'danger zone|hazard zone|pih zone|tih zone|inhalation zone',
  danger_marks: 'danger marks',
  together:
    'together|keep together|do not part|kernel|ihop|hålls ihop|får ej skiljas|vagngrupp|zusammen|nicht trennen|wagengruppe',
  remark:
    'remark|remarks|note|notes|comment|comments|instructions|special instructions|' +
    'anm|anmärkning|anmärkningar|kommentar|kommentarer|notering|övrigt|' +
    'bemerkung|bemerkungen|bem|anmerkung|anmerkungen|hinweis|hinweise|vermerk|vermerke|besonderheiten',
  held: 'held|hold|on hold|kvarhållen|kvarhålls|zurückgehalten',
  defect: 'defect|defects|defective|bad order|skada|skadad|vagnskada|schaden|schadwagen',
  whereabouts: 'whereabouts',
  train: 'train|train no|train nr|train number|tåg|tågnr|tåg nr|tågnummer|zug|zugnr|zug nr|zugnummer',
  outbound_train:
    'outbound train|outbound|outbound train no|outgoing train|departure train|departing train|next train|connecting train|' +
    'avgående tåg|avg tåg|avgångståg|utgående tåg|nästa tåg|ausgangszug|abgangszug|anschlusszug|folgezug',
} as const
