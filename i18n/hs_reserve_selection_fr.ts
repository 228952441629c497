<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr">
<context>
<name>HS Reserve Selection</name>
<message numerus="yes">
<location filename="../hs_algorithm/errors.py" />
<source>There are {count:,} more faults.</source>
<extracomment>For one: There is {count:,} more fault.</extracomment>
<translation>
<numerusform>Il y a {count:,} autre erreur.</numerusform>
<numerusform>Il y a {count:,} autres erreurs.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/errors.py" />
<source>In {place}: {fault}</source>
<translation>Dans {place} : {fault}</translation>
</message>
<message>
<location filename="../hs_algorithm/errors.py" />
<source>{names} and {count:,} more</source>
<translation>{names} et {count:,} de plus</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/band_table.py" />
<source>Give it one for each band.</source>
<translation>Donnez-lui-en une par bande.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/band_table.py" />
<source>{table} names bands that the rasters lack, or have several of: {bands}. Give a number from 1 to {count:,}, or one of these names: {names}.</source>
<translation>{table} nomme des bandes absentes des rasters, ou présentes plusieurs fois : {bands}. Donnez un numéro de 1 à {count:,}, ou l’un de ces noms : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/boundaries.py" />
<source>For links with a direction, add a field directed with 1 in every row.</source>
<translation>Pour des liens orientés, ajoutez un champ directed valant 1 sur chaque ligne.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/boundaries.py" />
<source>The selection or filter of the parcel layer leaves out parcels of {table} ({count:,}). The sides that they share with the others count as outer edges.</source>
<translation>La sélection ou le filtre de la couche de parcelles écarte des parcelles de {table} ({count:,}). Les côtés qu’elles partagent avec les autres comptent comme bords extérieurs.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/boundaries.py" />
<source>{table} has no rows, so no parcel has a boundary or a neighbour.</source>
<translation>{table} n’a aucune ligne : aucune parcelle n’a donc de frontière ni de voisine.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/boundaries.py" />
<source>{table} needs the fields id1, id2 and boundary; or id1, id2 and value; or to be a square matrix with the same ids in its header and first column. Its fields are: {names}.</source>
<translation>{table} doit avoir les champs id1, id2 et boundary ; ou id1, id2 et value ; ou être une matrice carrée ayant les mêmes identifiants en en-tête et en première colonne. Ses champs sont : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/boundaries.py" />
<source>A boundary can't be empty or negative: give every row a length of zero or more.</source>
<translation>Une frontière ne peut être ni vide ni négative : donnez à chaque ligne une longueur positive ou nulle.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/boundaries.py" />
<source>Field {field} of {table} must be 1 in every row or 0 in every row. In a directed table, give a link that goes both ways as two rows.</source>
<translation>Le champ {field} de {table} doit valoir 1 sur toutes les lignes, ou 0 sur toutes. Dans une table orientée, un lien à double sens s’écrit sur deux lignes.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/limits.py" />
<source>{table} has over {most} limits. Give fewer.</source>
<translation>{table} a plus de {most} limites. Donnez-en moins.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/limits.py" />
<source>A limit needs a field, and a min or a max. Fill them in, or remove it.</source>
<translation>Une limite doit avoir un champ, et un min ou un max. Complétez-la, ou supprimez-la.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/bound.py" />
<source>It needs a row for each pair of neighbours.</source>
<translation>Il faut une ligne par paire de voisines.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/bound.py" />
<source>{table} has no row that counts, so the project has no boundary term.</source>
<translation>{table} n’a aucune ligne qui compte : le projet n’a donc pas de terme de périmètre.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/bound.py" />
<source>The project does not list that unit, so Marxan refuses it too. Remove those rows, or check that the tables belong to one project.</source>
<translation>Cette unité ne figure pas dans le projet ; Marxan la refuse donc aussi. Supprimez ces lignes, ou vérifiez que les tables sont du même projet.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/bound.py" />
<source>The pair in {place} has another length in an earlier row. As in Marxan, the first is kept. If the links have a direction, add the line ASYMMETRICCONNECTIVITY 1.</source>
<translation>La paire dans {place} a une autre longueur sur une ligne précédente. Comme dans Marxan, la première est gardée. Si les liens sont orientés, ajoutez la ligne ASYMMETRICCONNECTIVITY 1.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/bound.py" />
<source>With ASYMMETRICCONNECTIVITY, Marxan charges nothing for a link from a unit to itself or to a locked-out unit. So {place} was left out.</source>
<translation>Avec ASYMMETRICCONNECTIVITY, Marxan ne compte rien pour un lien d’une unité vers elle-même ou vers une unité exclue. L’outil a donc écarté {place}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/exporting.py" />
<source>The ids must be whole numbers from {least}, of up to nine digits, so the parcels were numbered from 1. input/labels.dat gives the parcel for each number.</source>
<translation>Les identifiants doivent être des entiers à partir de {least}, de neuf chiffres au plus : les parcelles ont donc été numérotées à partir de 1. input/labels.dat donne la parcelle de chaque numéro.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/exporting.py" />
<source>Marxan ignores outer edges and links to locked-out units when links have a direction, so their price was added to the costs of these parcels: {parcels}.</source>
<translation>Quand les liens sont orientés, Marxan ignore les bords extérieurs et les liens vers les unités exclues. Leur prix a donc été ajouté au coût de ces parcelles : {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/exporting.py" />
<source>Marxan drops quotes, so these names lost theirs: {names}.</source>
<translation>Marxan supprime les guillemets ; ces noms ont donc perdu les leurs : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/importing.py" />
<source>It needs a row for each species in each unit.</source>
<translation>Il faut une ligne par espèce et par unité.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/importing.py" />
<source>Rows of {table} were skipped ({count:,}), because their field {field} has ids that the project does not list: {ids}.</source>
<translation>Des lignes de {table} ont été ignorées ({count:,}), car leur champ {field} contient des identifiants absents du projet : {ids}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/importing.py" />
<source>No row of {table} puts an amount of a listed species in a listed unit. Check that its columns are species, pu and amount, and that the three tables belong to one project.</source>
<translation>Aucune ligne de {table} ne place une quantité d’une espèce du projet dans une unité du projet. Vérifiez que ses colonnes sont species, pu et amount, et que les trois tables sont du même projet.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/importing.py" />
<source>The species and unit of {place} come again in a later row. As in Marxan, the last amount is kept.</source>
<translation>L’espèce et l’unité de {place} reviennent sur une ligne ultérieure. Comme dans Marxan, la dernière quantité est gardée.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/importing.py" />
<source>These species have no amount in {table}, so no reserve can hold them: {names}.</source>
<translation>Ces espèces n’ont aucune quantité dans {table} ; aucune réserve ne peut donc les abriter : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/importing.py" />
<source>An amount of 0 is an absence, though Marxan at times counts it toward targetocc. These species have such rows in {table}: {names}. To count them, give them an amount above 0.</source>
<translation>Une quantité de 0 est une absence, même si Marxan la compte parfois pour targetocc. Ces espèces ont de telles lignes dans {table} : {names}. Pour les compter, donnez-leur une quantité supérieure à 0.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/ownership.py" />
<source>{file} can't be read ({cause}), so it may not be replaced. Choose another folder.</source>
<translation>{file} est illisible ({cause}) et ne peut donc pas être remplacé. Choisissez un autre dossier.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/ownership.py" />
<source>{folder} holds Marxan files that this tool did not write, or that were changed since: {files}. Choose another folder, or move them away.</source>
<translation>{folder} contient des fichiers Marxan que cet outil n’a pas écrits, ou qui ont été modifiés depuis : {files}. Choisissez un autre dossier, ou déplacez-les.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>{file} has over {most:,} characters, so it is not Marxan's parameter file. Choose the project's input.dat.</source>
<translation>{file} a plus de {most:,} caractères : ce n’est pas le fichier de paramètres de Marxan. Choisissez le fichier input.dat du projet.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>{file} does not set {keys}. Choose Marxan's parameter file, usually input.dat, or add a line such as: {key} {name}</source>
<translation>{file} ne définit pas {keys}. Choisissez le fichier de paramètres de Marxan, en général input.dat, ou ajoutez une ligne telle que : {key} {name}</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>The tables are not in INPUTDIR {folder}, so those in {found} were read.</source>
<translation>Les tables ne sont pas dans INPUTDIR {folder} ; celles de {found} ont donc été lues.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>{file} sets {key} to {name}, but there is no such file in {folder}. Correct INPUTDIR or {key}.</source>
<translation>{file} donne à {key} la valeur {name}, mais ce fichier n’existe pas dans {folder}. Corrigez INPUTDIR ou {key}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>{fault} Until then, as in Marxan, the project has no boundary term.</source>
<translation>{fault} D’ici là, comme dans Marxan, le projet n’a pas de terme de périmètre.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>{key} {modifier} has no effect, because BOUNDNAME is not set.</source>
<translation>{key} {modifier} est sans effet, car BOUNDNAME n’est pas défini.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>A negative {key} is not modelled, so the boundary weight is 0, not {weight:.15g}.</source>
<translation>Un {key} négatif n’est pas modélisé : le poids du périmètre est donc 0, et non {weight:.15g}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>CONNECTIVITYIN is not modelled, so the boundary weight is 0, not {weight:.15g}.</source>
<translation>CONNECTIVITYIN n’est pas modélisé : le poids du périmètre est donc 0, et non {weight:.15g}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>The cost threshold (COSTTHRESH {threshold}) was not imported. To limit the cost, give HS Reserve Selection a budget.</source>
<translation>Le seuil de coût (COSTTHRESH {threshold}) n’a pas été importé. Pour limiter le coût, donnez un budget à HS Reserve Selection.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>MISSLEVEL {level} is not modelled: a target counts only when it is met in full.</source>
<translation>MISSLEVEL {level} n’est pas modélisé : une cible ne compte que si elle est entièrement atteinte.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>The penalties for missed targets ({file}) are not modelled.</source>
<translation>Les pénalités pour cibles manquées ({file}) ne sont pas modélisées.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>{file} has '{before}' before {key} {value}. Marxan knows no comments and obeys that line, so it was obeyed here too.</source>
<translation>{file} contient « {before} » devant {key} {value}. Marxan ne connaît pas les commentaires et applique cette ligne ; elle a donc été appliquée ici aussi.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>{file} sets {key} to '{written}'. Write it as a number with a decimal point.</source>
<translation>{file} donne à {key} la valeur « {written} ». Écrivez un nombre avec un point décimal.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/solutions.py" />
<source>{table} is not one of Marxan's selections: its columns are {columns}. Choose a file such as output_best.csv or output_r00001.csv, with PUID and SOLUTION.</source>
<translation>{table} n’est pas une sélection de Marxan : ses colonnes sont {columns}. Choisissez un fichier tel que output_best.csv ou output_r00001.csv, avec PUID et SOLUTION.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/solutions.py" />
<source>Check that the file is whole.</source>
<translation>Vérifiez que le fichier est complet.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/solutions.py" />
<source>A selection has 0 or 1 for each unit: choose _best, not _ssoln.</source>
<translation>Une sélection contient 0 ou 1 pour chaque unité : choisissez _best, et non _ssoln.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/species.py" />
<source>{table} has both target, which Marxan reads, and amount, which prioritizr reads. They differ, and target was used.</source>
<translation>{table} a à la fois target, que lit Marxan, et amount, que lit prioritizr. Ils diffèrent, et target a été utilisé.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/species.py" />
<source>As in Marxan, the fraction of targetocc was cut off in {place}. It counts units: for a share, use prop.</source>
<translation>Comme dans Marxan, les décimales de targetocc ont été tronquées dans {place}. Ce champ compte des unités : pour une part, utilisez prop.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/species.py" />
<source>It is a share from 0 to 1: write 30% as 0.3.</source>
<translation>C’est une part de 0 à 1 : écrivez 0.3 pour 30 %.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/species.py" />
<source>These species' names could be mistaken, so their ids were added: {names}.</source>
<translation>Les noms de ces espèces prêtaient à confusion ; leur identifiant y a donc été ajouté : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/species.py" />
<source>These species have both an amount target and targetocc: {names}. So that both hold, each is listed a second time, with '{ending}' after its name, and counts as two species.</source>
<translation>Ces espèces ont à la fois une cible en quantité et targetocc : {names}. Pour respecter les deux, chacune figure une seconde fois, avec « {ending} » après son nom, et compte pour deux espèces.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/species.py" />
<source>Marxan's penalty for a missed target is not modelled, and spf became the weight of these species: {names}. A minimum set meets every target, whatever the weights.</source>
<translation>La pénalité de Marxan pour une cible manquée n’est pas modélisée, et spf est devenu le poids de ces espèces : {names}. Un ensemble minimal atteint toutes les cibles, quels que soient les poids.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/species.py" />
<source>These species have no target, so they always count as covered: {names}.</source>
<translation>Ces espèces n’ont pas de cible et comptent donc toujours comme couvertes : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/species.py" />
<source>Once any feature has a prop, Marxan with Zones drops the target of those that have none. These keep theirs here, so its plans may cost less: {names}.</source>
<translation>Dès qu’un élément a un prop, Marxan with Zones abandonne la cible de ceux qui n’en ont pas. Ceux-ci gardent la leur ici ; ses plans peuvent donc coûter moins : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/species.py" />
<source>Marxan with Zones cuts these names short, and takes the rest for the next column. They were read whole here, so its targets may differ: {names}.</source>
<translation>Marxan with Zones tronque ces noms et prend le reste pour la colonne suivante. Ils ont été lus en entier ici ; ses cibles peuvent donc différer : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/species.py" />
<source>Targets for clumps, separation and probability ({key}) are not modelled. These species have them: {names}.</source>
<translation>Les cibles d’agrégats, de séparation et de probabilité ({key}) ne sont pas modélisées. Ces espèces en ont : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/tables.py" />
<source>{table} has more than one column {columns}. Remove all but one.</source>
<translation>{table} a plusieurs colonnes {columns}. N’en gardez qu’une.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/tables.py" />
<source>These columns of {table} are not Marxan's, and were left out: {columns}.</source>
<translation>Ces colonnes de {table} sont inconnues de Marxan et ont été écartées : {columns}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/tables.py" />
<source>{table} has none of the columns {expected}, but has some that are not Marxan's: {columns}. Rename the one that is meant, or remove them.</source>
<translation>{table} n’a aucune des colonnes {expected}, mais en a d’autres, inconnues de Marxan : {columns}. Renommez la bonne, ou supprimez-les.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/tables.py" />
<source>Row {row} of {table} has more cells than {columns}. Add a row that names the columns, and write numbers with a decimal point.</source>
<translation>La ligne {row} de {table} a plus de cellules que {columns}. Ajoutez une ligne qui nomme les colonnes, et écrivez les nombres avec un point décimal.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/tables.py" />
<source>The columns of {table} are {columns}. {layout} Give it the columns {order}, separated by commas, tabs or semicolons.</source>
<translation>Les colonnes de {table} sont {columns}. {layout} Donnez-lui les colonnes {order}, séparées par des virgules, des tabulations ou des points-virgules.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/tables.py" />
<source>The columns of {table} were read by their names. Marxan goes by position, and needs them in the order {order}.</source>
<translation>Les colonnes de {table} ont été lues d’après leur nom. Marxan se fie à leur position, et les attend dans l’ordre {order}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/tables.py" />
<source>These columns of {table} are not modelled, and were left out: {columns}.</source>
<translation>Ces colonnes de {table} ne sont pas modélisées et ont été écartées : {columns}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/tables.py" />
<source>Marxan's ids are whole numbers: give every row one.</source>
<translation>Les identifiants de Marxan sont des entiers : donnez-en un à chaque ligne.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/tables.py" />
<source>Give every row a number, zero or more.</source>
<translation>Donnez à chaque ligne un nombre positif ou nul.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/units.py" />
<source>Use 0 or 1 for a free unit, 2 to lock it in, or 3 to lock it out.</source>
<translation>Utilisez 0 ou 1 pour une unité libre, 2 pour l’imposer, ou 3 pour l’exclure.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/units.py" />
<source>Status 1 only starts Marxan's search with a unit selected, so these units are free: {ids}.</source>
<translation>Le statut 1 ne fait que sélectionner une unité au départ de la recherche de Marxan ; ces unités sont donc libres : {ids}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/units.py" />
<source>The chance that a unit is lost (prob in {table}) is not modelled.</source>
<translation>La probabilité qu’une unité soit perdue (prob dans {table}) n’est pas modélisée.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/units.py" />
<source>{table} has no column named {name}, so every unit costs 1, as in Marxan.</source>
<translation>{table} n’a pas de colonne {name} : chaque unité coûte donc 1, comme dans Marxan.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/units.py" />
<source>{table} spells these costs in another letter case: {names}. They were read, but Marxan with Zones would give every unit a cost of 1, so its scores will differ.</source>
<translation>{table} écrit ces coûts avec une autre casse : {names}. Ils ont été lus, mais Marxan with Zones donnerait à chaque unité un coût de 1 ; ses scores seront donc différents.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/units.py" />
<source>As in Marxan with Zones, the status in {table} locks nothing. Lock units with PULOCKNAME.</source>
<translation>Comme dans Marxan with Zones, le statut dans {table} ne verrouille rien. Verrouillez les unités avec PULOCKNAME.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/units.py" />
<source>{table} does not give a parcel for every unit. Complete it, or remove the line {key} from input.dat to use Marxan's ids.</source>
<translation>{table} ne donne pas de parcelle pour chaque unité. Complétez cette table, ou retirez la ligne {key} de input.dat pour utiliser les identifiants de Marxan.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zone_traps.py" />
<source>The project has no file of contributions (ZONECONTRIBNAME), so every zone counts in full toward the overall targets, even {zone}. AVAILABLEZONE has no effect.</source>
<translation>Le projet n’a pas de fichier de contributions (ZONECONTRIBNAME) : chaque zone compte donc entièrement pour les cibles globales, même {zone}. AVAILABLEZONE est sans effet.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zone_traps.py" />
<source>The project has no file of zone costs (ZONECOSTNAME), so a unit costs the same in any zone.</source>
<translation>Le projet n’a pas de fichier de coûts par zone (ZONECOSTNAME) : une unité coûte donc autant dans toutes les zones.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zone_traps.py" />
<source>The project has no file of zone boundary costs (ZONEBOUNDCOSTNAME), so every boundary costs the same in any plan, and BLM compacts nothing. A weight or a preference that you give here does.</source>
<translation>Le projet n’a pas de fichier de coûts des frontières entre zones (ZONEBOUNDCOSTNAME) : chaque frontière coûte donc autant dans tous les plans, et le BLM ne compacte rien. Un poids ou une préférence donnés ici le font.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zone_traps.py" />
<source>The units' boundaries with themselves add a constant {cost:n} to every score of Marxan with Zones. The value and the bound here leave it out.</source>
<translation>Les frontières des unités avec elles-mêmes ajoutent une constante de {cost:n} à tous les scores de Marxan with Zones. Ici, la valeur et la borne ne l’incluent pas.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zone_traps.py" />
<source>Marxan with Zones scores a target of occurrences that is partly met as if it were met. Here it is met in full.</source>
<translation>Marxan with Zones note comme atteinte une cible d’occurrences qui ne l’est qu’en partie. Ici, elle est entièrement atteinte.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zone_traps.py" />
<source>Units that cost nothing can cover these features, so Marxan with Zones may give them no penalty and miss their targets, whatever their spf. Here they are met: {names}.</source>
<translation>Des unités de coût nul peuvent couvrir ces éléments : Marxan with Zones peut donc ne leur donner aucune pénalité et manquer leurs cibles, quel que soit leur spf. Ici, elles sont atteintes : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zones.py" />
<source>{file} sets {keys}, but only one of them can hold. Keep one.</source>
<translation>{file} définit {keys}, mais un seul de ces paramètres peut s’appliquer. Gardez-en un.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zones.py" />
<source>It is the project's {key}.</source>
<translation>C’est le {key} du projet.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zones.py" />
<source>Marxan with Zones cuts a name in {table} at its first space. These were read whole: {names}.</source>
<translation>Marxan with Zones coupe les noms de {table} à leur première espace. Ceux-ci ont été lus en entier : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zones.py" />
<source>{table} allows these units just one zone, which Marxan with Zones refuses. They were locked to it: {ids}.</source>
<translation>{table} n’autorise qu’une zone à ces unités, ce que Marxan with Zones refuse. Elles y ont été imposées : {ids}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zones.py" />
<source>Use 0 for an amount, 1 for a share of it, 2 for occurrences, or 3 for a share of them.</source>
<translation>Utilisez 0 pour une quantité, 1 pour une part de celle-ci, 2 pour des occurrences, ou 3 pour une part de celles-ci.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zones.py" />
<source>A contribution is from 0 to 1: write half as 0.5.</source>
<translation>Une contribution va de 0 à 1 : écrivez 0.5 pour la moitié.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zones.py" />
<source>Field {field} has the unknown id {cell} in {place}, which was skipped. Marxan with Zones takes it for the first zone or cost, so its scores will differ.</source>
<translation>Le champ {field} contient l’identifiant inconnu {cell} dans {place} ; cette ligne a été ignorée. Marxan with Zones le prend pour la première zone ou le premier coût ; ses scores seront donc différents.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zones.py" />
<source>Field {field} has the unknown id {cell} in {place}, which was skipped.</source>
<translation>Le champ {field} contient l’identifiant inconnu {cell} dans {place} ; cette ligne a été ignorée.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/detection.py" />
<source>These fields name no species, so they were left out: {names}. To count them, choose them as species fields (SPECIES_FIELDS).</source>
<translation>Ces champs ne nomment aucune espèce et ont été écartés : {names}. Pour les compter, choisissez-les comme champs d’espèces (SPECIES_FIELDS).</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/detection.py" />
<source>These fields hold text, so they were not taken as species: {names}.</source>
<translation>Ces champs contiennent du texte et n’ont donc pas été pris pour des espèces : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/detection.py" />
<source>These fields of {table} might be counts of species, or might be something else: {names}. Choose the species fields (SPECIES_FIELDS), or give a pattern such as sp_* (SPECIES_PATTERN); * takes every numeric field.</source>
<translation>Ces champs de {table} sont peut-être des effectifs d’espèces, peut-être autre chose : {names}. Choisissez les champs d’espèces (SPECIES_FIELDS), ou donnez un motif tel que sp_* (SPECIES_PATTERN) ; * prend tous les champs numériques.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/detection.py" />
<source>These fields of {table} hold 0 and 1, but are not named like the species beside them: {names}. Choose the species fields (SPECIES_FIELDS), or give a pattern (SPECIES_PATTERN); * takes these too.</source>
<translation>Ces champs de {table} contiennent des 0 et des 1, mais ne sont pas nommés comme les espèces voisines : {names}. Choisissez les champs d’espèces (SPECIES_FIELDS), ou donnez un motif (SPECIES_PATTERN) ; * les prend aussi.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/detection.py" />
<source>These numeric fields are never zero or NULL, so they were not taken as species: {names}. If they are species, choose the species fields or a pattern.</source>
<translation>Ces champs numériques ne valent jamais zéro ni NULL, et n’ont donc pas été pris pour des espèces : {names}. Si ce sont des espèces, choisissez les champs d’espèces ou un motif.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/long.py" />
<source>The parcel, species and amount of {table} need a field each: {names}.</source>
<translation>La parcelle, l’espèce et la quantité de {table} doivent avoir chacune leur champ : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/long.py" />
<source>The futures of {table} need a field of their own, and not {field}.</source>
<translation>Les futurs de {table} doivent avoir leur propre champ, et non {field}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/long.py" />
<source>Each row counts as 1 in {table}.</source>
<translation>Chaque ligne de {table} compte pour 1.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/long.py" />
<source>Amounts are from '{field}' in {table}.</source>
<translation>Les quantités viennent de « {field} » dans {table}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/long.py" />
<source>Fields not used: {names}.</source>
<translation>Champs non utilisés : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/long.py" />
<source>Give a table with a row for each species in each parcel.</source>
<translation>Donnez une table ayant une ligne par espèce et par parcelle.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/long.py" />
<source>{table} has totals among its species ({names}). Remove those rows.</source>
<translation>{table} a des totaux parmi ses espèces ({names}). Supprimez ces lignes.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/long.py" />
<source>Occurrences skipped because the selection or filter of the parcel layer leaves their parcels out: {count:,}.</source>
<translation>Occurrences ignorées parce que la sélection ou le filtre de la couche de parcelles écarte leurs parcelles : {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/long.py" />
<source>Field {field} is empty in {place}, which counts as absent.</source>
<translation>Le champ {field} est vide dans {place}, ce qui compte comme une absence.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/names.py" />
<source>Field {field} has {names} in {place}. That is no species, so such rows were left out. To count one, give it a name.</source>
<translation>Le champ {field} contient {names} dans {place}. Ce n’est pas une espèce : ces lignes ont été écartées. Pour en compter une, donnez-lui un nom.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/names.py" />
<source>Species names in {table} that differ only in case, spacing or underscores were merged: {names}.</source>
<translation>Les noms d’espèces de {table} qui ne diffèrent que par la casse, les espaces ou les tirets bas ont été fusionnés : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/names.py" />
<source>These names in {table} are of a genus or a larger group, but each would count as a species of its own: {names}. Remove them or, to protect them as such, choose the fields of the species yourself ({key}).</source>
<translation>Ces noms de {table} désignent un genre ou un groupe plus large, mais chacun compterait comme une espèce à part entière : {names}. Supprimez-les ou, pour les protéger comme tels, choisissez vous-même les champs des espèces ({key}).</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/names.py" />
<source>"{old}" into "{new}"</source>
<translation>« {old} » avec « {new} »</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/names.py" />
<source>Field {field} of {table} holds epithets, so each was joined to its genus from {other_field}, as in {text}. If they are whole names, remove or rename that field.</source>
<translation>Le champ {field} de {table} contient des épithètes ; chacune a donc été jointe à son genre, tiré de {other_field}, comme dans {text}. S’il s’agit de noms complets, supprimez ou renommez ce champ.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/names.py" />
<source>Species named both with and without their author in {table} were merged: {names}.</source>
<translation>Les espèces nommées avec et sans leur auteur dans {table} ont été fusionnées : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/names.py" />
<source>These names in {table} may differ only in their author, but count as different species: {names}. If they are one species, spell them alike.</source>
<translation>Ces noms de {table} ne diffèrent peut-être que par leur auteur, mais comptent comme des espèces distinctes : {names}. S’il s’agit d’une même espèce, écrivez-les de la même façon.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/other_fields.py" />
<source>{table} has no field named amount, but these fields may mark absences with a 0, a no or an empty cell: {names}. Choose the one that holds the amount (OCCURRENCE_AMOUNT_FIELD). If every row is a presence, remove those fields, or add a field named amount that holds 1.</source>
<translation>{table} n’a pas de champ amount, mais ces champs marquent peut-être des absences par un 0, un non ou une cellule vide : {names}. Choisissez celui qui contient la quantité (OCCURRENCE_AMOUNT_FIELD). Si chaque ligne est une présence, supprimez ces champs, ou ajoutez un champ amount valant 1.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/other_fields.py" />
<source>The targets are of amounts, but the field {field} of {table} would not be used. Choose the field that holds the amount as 'Occurrence table: amount field' (OCCURRENCE_AMOUNT_FIELD). If each row counts as 1, remove that field.</source>
<translation>Les cibles portent sur des quantités, mais le champ {field} de {table} ne serait pas utilisé. Choisissez le champ qui contient la quantité dans « Table d’occurrences : champ de quantité » (OCCURRENCE_AMOUNT_FIELD). Si chaque ligne compte pour 1, supprimez ce champ.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/other_fields.py" />
<source>Beside {field}, {table} has amounts of other times or futures, which would not be used: {names}. To plan for one, choose it as 'Occurrence table: amount field' (OCCURRENCE_AMOUNT_FIELD). For all, give each its own rows, named in a field future.</source>
<translation>À côté de {field}, {table} a des quantités d’autres périodes ou d’autres futurs, qui ne seraient pas utilisées : {names}. Pour planifier avec l’un de ces champs, choisissez-le comme « Table d’occurrences : champ de quantité » (OCCURRENCE_AMOUNT_FIELD). Pour tous, donnez à chacun ses propres lignes, avec son nom dans un champ future.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/other_fields.py" />
<source>Field {field} of {table} gives one species amounts in different units ({names}). Convert them to one or, if these are no units, remove that field.</source>
<translation>Le champ {field} de {table} donne à une espèce des quantités en unités différentes ({names}). Convertissez-les en une seule ou, si ce ne sont pas des unités, supprimez ce champ.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/other_fields.py" />
<source>The species in {place} would count as present, but is: {reason}. Remove such rows or, if they should count, the field that says so.</source>
<translation>L’espèce dans {place} compterait comme présente, malgré la mention : {reason}. Supprimez ces lignes ou, si elles doivent compter, le champ qui porte cette mention.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/other_fields.py" />
<source>Rows of {table} that differ in {field} would be added up ({names}). If they are futures, choose one field that tells them all apart as 'Occurrence table: future field' (OCCURRENCE_FUTURE_FIELD). If they are parts of one amount, remove that field.</source>
<translation>Les lignes de {table} qui diffèrent par {field} seraient additionnées ({names}). Si ce sont des futurs, choisissez un champ qui les distingue tous comme « Table d’occurrences : champ de futur » (OCCURRENCE_FUTURE_FIELD). Si ce sont les parties d’une même quantité, supprimez ce champ.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>captive or cultivated</source>
<translation>captivité ou culture</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>fossil</source>
<translation>fossile</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>escaped</source>
<translation>individu échappé</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>extinct there</source>
<translation>espèce éteinte à cet endroit</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>reported in error</source>
<translation>signalement erroné</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>not known to be native</source>
<translation>indigénat non établi</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>coordinates disputed by the publisher</source>
<translation>coordonnées contestées par l’éditeur</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>presence not certain</source>
<translation>présence incertaine</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>vagrant or released</source>
<translation>individu erratique ou relâché</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>found dead</source>
<translation>individu trouvé mort</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>extinct in the wild</source>
<translation>espèce éteinte à l’état sauvage</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>identification rejected</source>
<translation>identification rejetée</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>not verified</source>
<translation>donnée non vérifiée</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>from before {year}</source>
<translation>avant {year}</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>place blurred on purpose</source>
<translation>localisation floutée volontairement</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>at the centre of a country</source>
<translation>au centre d’un pays</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>only on passage</source>
<translation>seulement de passage</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>not identified to a species</source>
<translation>sans identification à l’espèce</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>marked absent</source>
<translation>absence signalée</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>at longitude 0 and latitude 0</source>
<translation>à la longitude 0 et la latitude 0</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>longitude equal to latitude</source>
<translation>longitude égale à la latitude</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/sightings.py" />
<source>The field {field} of {table} may say whether a species was present or absent. If so, choose it as 'Present or absent field' (STATUS_FIELD). Otherwise, rename it.</source>
<translation>Le champ {field} de {table} indique peut-être si une espèce était présente ou absente. Si oui, choisissez-le dans « Champ de présence ou d’absence » (STATUS_FIELD). Sinon, renommez-le.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/sightings.py" />
<source>Reading the fields {names}.</source>
<translation>Lecture des champs {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/sightings.py" />
<source>Reading the fields {names}. Each record counts as 1.</source>
<translation>Lecture des champs {names}. Chaque enregistrement compte pour 1.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/sightings.py" />
<source>Check the file, or the layer's filter and selection.</source>
<translation>Vérifiez le fichier, ou le filtre et la sélection de la couche.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/sightings.py" />
<source>A count is zero or more. Leave it empty where the number is not known.</source>
<translation>Un effectif est positif ou nul. Laissez-le vide quand le nombre est inconnu.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/sightings.py" />
<source>Write a decimal number, like -12.5, or empty it.</source>
<translation>Écrivez un nombre décimal, comme -12.5, ou laissez la cellule vide.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/sightings.py" />
<source>It is not clear which fields of {table} to read. Its fields are: {names}. Choose {keys}.</source>
<translation>Impossible de savoir quels champs de {table} lire. Ses champs sont : {names}. Choisissez {keys}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>{table} has no field target, unit, weight or group. Its fields are: {names}. Rename the ones to use, or use them in a rule for targets (TARGET_RULE).</source>
<translation>{table} n’a aucun champ target, unit, weight ou group. Ses champs sont : {names}. Renommez ceux à utiliser, ou employez-les dans une règle de cibles (TARGET_RULE).</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>{table} has no rows, so it changes no target or weight.</source>
<translation>{table} n’a aucune ligne et ne change donc ni cible ni poids.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>These species have no row in {table} ({count:,}): {names}.</source>
<translation>Ces espèces n’ont pas de ligne dans {table} ({count:,}) : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>The names in {table} match no species: {names}. The species have names such as {species}. Spell them alike.</source>
<translation>Les noms de {table} ne correspondent à aucune espèce : {names}. Les espèces ont des noms tels que {species}. Écrivez-les de la même façon.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>{table} has names that match no species, but look like one that has no row: {pairs}. Correct their spelling. If they are other species, remove those rows.</source>
<translation>{table} a des noms qui ne correspondent à aucune espèce, mais ressemblent à une espèce sans ligne : {pairs}. Corrigez leur orthographe. S’il s’agit d’autres espèces, supprimez ces lignes.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>{name} for {species}</source>
<translation>{name} pour {species}</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>These species of {table} are not in the data, so their rows were left out ({count:,}): {names}.</source>
<translation>Ces espèces de {table} ne sont pas dans les données ; leurs lignes ont été écartées ({count:,}) : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>The species settings have rows for {own} that disagree, one of them as {text}. Keep one row.</source>
<translation>La table des espèces a pour {own} des lignes qui se contredisent, dont une sous le nom {text}. Gardez une seule ligne.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>That unit is unknown. Use one of: {names}.</source>
<translation>Cette unité est inconnue. Unités possibles : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>That is a percentage, but the row has another unit. Correct one of them.</source>
<translation>C’est un pourcentage, mais la ligne a une autre unité. Corrigez l’un ou l’autre.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>There is no species name in that row. Fill it in, or remove the row.</source>
<translation>Il n’y a pas de nom d’espèce dans cette ligne. Indiquez-le, ou supprimez la ligne.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>{table} gives these species more than one {field}: {names}. Keep one row for each.</source>
<translation>{table} donne plusieurs valeurs de {field} à ces espèces : {names}. Gardez une ligne par espèce.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/wide.py" />
<source>An amount can't be negative. If it stands for 'no data', replace it with 0 or NULL.</source>
<translation>Une quantité ne peut pas être négative. Si elle signifie « pas de données », remplacez-la par 0 ou NULL.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/wide.py" />
<source>{table} has more than one column named {names}. They were added up as one species. If they are different species, rename them.</source>
<translation>{table} a plusieurs colonnes nommées {names}. Elles ont été additionnées comme une seule espèce. S’il s’agit d’espèces différentes, renommez-les.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/wide.py" />
<source>The amounts of {text} in {place} sum up other rows, so it looks like a totals row. Remove it or, if it is a parcel, move it or name it like the others.</source>
<translation>Les quantités de {text} dans {place} sont la somme d’autres lignes : cela ressemble à une ligne de totaux. Supprimez-la ou, si c’est une parcelle, déplacez-la ou nommez-la comme les autres.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/plans.py" />
<source>{table} holds every parcel. If only some were selected, filter it to those.</source>
<translation>{table} contient toutes les parcelles. Si certaines seulement ont été sélectionnées, filtrez sur celles-là.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/plans.py" />
<source>{table} is a zoning of every parcel. Filter it to the zones that you mean or, to take it as a zoning, give the table of zones (ZONES).</source>
<translation>{table} est un zonage de toutes les parcelles. Filtrez sur les zones voulues ou, pour le prendre comme zonage, donnez la table des zones (ZONES).</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/plans.py" />
<source>{table} lists the parcels whether they are selected or not, and may mark the plan in any of these fields: {fields}. Filter the layer to the plan, as with "{field}" = 1, or keep only the field that marks it and name it solution.</source>
<translation>{table} liste les parcelles, sélectionnées ou non, et le plan peut être indiqué par n’importe lequel de ces champs : {fields}. Filtrez la couche sur le plan, par exemple avec "{field}" = 1, ou ne gardez que le champ qui l’indique et nommez-le solution.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/protected_areas.py" />
<source>Sites of {table} left out because they are not existing reserves: {proposed:,} proposed or abolished, and {biosphere:,} UNESCO-MAB biosphere reserves. To count them, use a copy of the layer without the fields {fields}.</source>
<translation>Sites de {table} écartés parce que ce ne sont pas des réserves existantes : {proposed:,} en projet ou déclassés, et {biosphere:,} réserves de biosphère UNESCO-MAB. Pour les compter, utilisez une copie de la couche sans les champs {fields}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/regions.py" />
<source>An earlier row gives this region another. Keep one.</source>
<translation>Une ligne précédente donne une autre valeur à cette région. N’en gardez qu’une.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/regions.py" />
<source>{table} names regions that no parcel is in: {names}. The regions are: {other_names}. Correct the names, or remove those rows.</source>
<translation>{table} nomme des régions où ne se trouve aucune parcelle : {names}. Les régions sont : {other_names}. Corrigez les noms, ou supprimez ces lignes.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/cells.py" />
<source>Letters of {text} in {table} can't be read. Save the file as UTF-8, or name its encoding, such as windows-1252, as 'Encoding of text files' (ENCODING) or in the layer's Properties &gt; Source.</source>
<translation>Des lettres de {text} dans {table} sont illisibles. Enregistrez le fichier en UTF-8, ou indiquez son encodage, par exemple windows-1252, dans « Encodage des fichiers texte » (ENCODING) ou dans Propriétés &gt; Source de la couche.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/column.py" />
<source>{place} (and {count:,} more)</source>
<translation>{place} (et {count:,} de plus)</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/column.py" />
<source>Field {field} has {cell} in {place}. {remedy}</source>
<translation>Le champ {field} contient {cell} dans {place}. {remedy}</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/column.py" />
<source>Field {field} is empty in {place}. {remedy}</source>
<translation>Le champ {field} est vide dans {place}. {remedy}</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/column.py" />
<source>Field {field} has no value in {place}. Fill it in, or remove the row.</source>
<translation>Le champ {field} n’a pas de valeur dans {place}. Indiquez-la, ou supprimez la ligne.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/column.py" />
<source>An earlier row has that too. Keep one row for each.</source>
<translation>Une ligne précédente a déjà cette valeur. Gardez une seule ligne pour chacune.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/column.py" />
<source>{table} has no rows. {remedy}</source>
<translation>{table} n’a aucune ligne. {remedy}</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/column.py" />
<source>Field {field} has {cell} in {place}, which is ambiguous: the mark may group thousands or start the decimals. Save the numbers with no thousands separator, and with a decimal point in a comma-separated file.</source>
<translation>Le champ {field} contient {cell} dans {place}, ce qui est ambigu : le signe peut séparer les milliers ou les décimales. Enregistrez les nombres sans séparateur de milliers, et avec un point décimal si le fichier est séparé par des virgules.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/column.py" />
<source>Field {field} has {cell} in {place}, which is not a number. Correct it, or empty it.</source>
<translation>Le champ {field} contient {cell} dans {place}, ce qui n’est pas un nombre. Corrigez ou videz la cellule.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/delimited.py" />
<source>The header of {table} has a line break in a name, or a quote that it does not close. Remove it.</source>
<translation>L’en-tête de {table} a un saut de ligne dans un nom, ou un guillemet non refermé. Supprimez-le.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/delimited.py" />
<source>{table} ends in the middle of row {row}, so it seems to have been cut short. Copy or download it again, or complete that row.</source>
<translation>{table} s’arrête au milieu de la ligne {row} : le fichier semble tronqué. Copiez-le ou téléchargez-le de nouveau, ou complétez cette ligne.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/delimited.py" />
<source>Row {row} of {table} opens a quote that it does not close, or has a cell of over {limit:,} characters. Correct or remove that cell.</source>
<translation>La ligne {row} de {table} ouvre un guillemet sans le refermer, ou a une cellule de plus de {limit:,} caractères. Corrigez ou supprimez cette cellule.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/parcel_ids.py" />
<source>Give every parcel an id, or remove the row if it is not a parcel.</source>
<translation>Donnez un identifiant à chaque parcelle, ou supprimez la ligne si ce n’est pas une parcelle.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/parcel_ids.py" />
<source>Field {field} has duplicate ids: {names}. Give each parcel an id of its own, or choose another id field.</source>
<translation>Le champ {field} a des identifiants en double : {names}. Donnez à chaque parcelle son propre identifiant, ou choisissez un autre champ d’identifiant.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/parcel_ids.py" />
<source>{table} has a totals row, {name}, among its parcels. Remove it.</source>
<translation>{table} a une ligne de totaux, {name}, parmi ses parcelles. Supprimez-la.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/parcel_ids.py" />
<source>{table} names parcels that the parcel layer lacks: {names}.</source>
<translation>{table} nomme des parcelles absentes de la couche de parcelles : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/parcel_ids.py" />
<source>"{id}" is not "{other}": write the ids alike, with the same leading zeros and case.</source>
<translation>« {id} » n’est pas « {other} » : écrivez les identifiants de la même façon, avec les mêmes zéros initiaux et la même casse.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/parcel_ids.py" />
<source>Check the id field, whose ids are {ids} and so on, or remove those rows.</source>
<translation>Vérifiez le champ d’identifiant, dont les valeurs sont {ids}, etc., ou supprimez ces lignes.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/percentages.py" />
<source>Give a percentage from 0 to 100.</source>
<translation>Donnez un pourcentage de 0 à 100.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/placeholders.py" />
<source>Field {field} has {cell} in {place}, which stands for 'no data'. Correct it, or empty it. If it is a true value, change it by 1.</source>
<translation>Le champ {field} contient {cell} dans {place}, ce qui signifie « pas de données ». Corrigez ou videz la cellule. Si c’est une vraie valeur, modifiez-la de 1.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/placeholders.py" />
<source>{field} has {value} in {place}</source>
<translation>{field} contient {value} dans {place}</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/placeholders.py" />
<source>Field {names}. That is a usual code for 'no data', and far above the other values, but it was read as a number. If it is a code, correct it or empty it.</source>
<translation>Le champ {names}. C’est un code courant pour « pas de données », très supérieur aux autres valeurs, mais il a été lu comme un nombre. Si c’est un code, corrigez ou videz la cellule.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/reading.py" />
<source>row {row} of {table}</source>
<translation>la ligne {row} de {table}</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/rows.py" />
<source>{table} is empty. Give a table with a header and at least one row.</source>
<translation>{table} est vide. Donnez une table ayant un en-tête et au moins une ligne.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/rows.py" />
<source>{table} has no header: row {row} holds values ({names}). Add a row that names the columns.</source>
<translation>{table} n’a pas d’en-tête : la ligne {row} contient des valeurs ({names}). Ajoutez une ligne qui nomme les colonnes.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/rows.py" />
<source>{table} has {count:,} columns, and the limit is {limit:,}.</source>
<translation>{table} a {count:,} colonnes, et la limite est de {limit:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/rows.py" />
<source>The header of {table} is row {row}; {text} above it was skipped.</source>
<translation>L’en-tête de {table} est la ligne {row} ; ce qui précède ({text}) a été ignoré.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/rows.py" />
<source>Row {number} of {table} has {count} cells, but the header has {width}. Put quotes around any text or decimal comma that holds the separator, or name every column.</source>
<translation>La ligne {number} de {table} a {count} cellules, mais l’en-tête en a {width}. Mettez entre guillemets tout texte ou nombre à virgule qui contient le séparateur, ou nommez toutes les colonnes.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/rows.py" />
<source>Row {number} of {table} is the first with fewer cells than the header. The missing cells were read as empty.</source>
<translation>La ligne {number} de {table} est la première à avoir moins de cellules que l’en-tête. Les cellules manquantes ont été lues comme vides.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/table.py" />
<source>{table} has no field {text}. Its fields are: {names}. Choose one of them, or correct the header.</source>
<translation>{table} n’a pas de champ {text}. Ses champs sont : {names}. Choisissez-en un, ou corrigez l’en-tête.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/table.py" />
<source>{table} has more than one field {text}. Rename or remove one.</source>
<translation>{table} a plusieurs champs {text}. Renommez-en ou supprimez-en un.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/table.py" />
<source>{table} has no field {wanted}. Its fields are: {names}. Add it, or rename one.</source>
<translation>{table} n’a pas de champ {wanted}. Ses champs sont : {names}. Ajoutez-le, ou renommez-en un.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/table.py" />
<source>{table} has a field {text}, which would not be used. If it means {name}, rename it so. Otherwise, remove it.</source>
<translation>{table} a un champ {text}, qui ne serait pas utilisé. S’il signifie {name}, renommez-le ainsi. Sinon, supprimez-le.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/table.py" />
<source>These fields of {table} are not used: {names}.</source>
<translation>Ces champs de {table} ne sont pas utilisés : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/table.py" />
<source>{table} has over {limit:,} rows, which is past the limit. Use larger parcels, a smaller study area or fewer species.</source>
<translation>{table} a plus de {limit:,} lignes, ce qui dépasse la limite. Prenez des parcelles plus grandes, une zone d’étude plus petite ou moins d’espèces.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/table.py" />
<source>{table} has over {limit:,} cells to read, which is the limit. Give the species as a long table, with a row for each occurrence.</source>
<translation>{table} a plus de {limit:,} cellules à lire, ce qui est la limite. Donnez les espèces dans une table au format long, avec une ligne par occurrence.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/table.py" />
<source>The header is repeated in {place}, which was skipped.</source>
<translation>L’en-tête est répété dans {place} ; cette ligne a été ignorée.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/table.py" />
<source>{label} in {place} was skipped as a totals row or a footnote.</source>
<translation>{label}, dans {place}, a été ignoré comme ligne de totaux ou note de bas de tableau.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/text_file.py" />
<source>{file} has a line of over {limit:,} characters, which is the limit. Check that it is a table, with one row on each line.</source>
<translation>{file} a une ligne de plus de {limit:,} caractères, ce qui est la limite. Vérifiez que c’est une table, avec un enregistrement par ligne.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/text_file.py" />
<source>{file} is damaged, or is not a text file. Save it again as text.</source>
<translation>{file} est endommagé, ou n’est pas un fichier texte. Réenregistrez-le comme texte.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/text_file.py" />
<source>{path} can't be read ({cause}). Check the path, and that the file is whole.</source>
<translation>Impossible de lire {path} ({cause}). Vérifiez le chemin, et que le fichier est complet.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/text_file.py" />
<source>{file} does not hold just one table that can be read ({names}). Unzip it first.</source>
<translation>{file} ne contient pas exactement une table lisible ({names}). Décompressez-le d’abord.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>Contributions by parcel can't be combined with futures. Give them by species.</source>
<translation>Les contributions par parcelle sont incompatibles avec les futurs. Donnez-les par espèce.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>{table} needs a row for each of two zones or more. The first is for what is left alone, such as open, with a cost of 0 and a contribution of 0.</source>
<translation>{table} doit avoir une ligne par zone, pour deux zones au moins. La première est ce qu’on laisse tel quel, par exemple « libre », avec un coût de 0 et une contribution de 0.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>Each zone needs one. Write 0 for none.</source>
<translation>Chaque zone doit avoir une valeur. Écrivez 0 s’il n’y en a pas.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>A cost is zero or more.</source>
<translation>Un coût est positif ou nul.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>The first zone is what is left unprotected. List the zones from that one to the strictest.</source>
<translation>La première zone est celle qui reste sans protection. Rangez les zones de celle-ci à la plus stricte.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>A target is for a whole zone. Give it a row of its own.</source>
<translation>Une cible vaut pour une zone entière. Donnez-lui sa propre ligne.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>An earlier row says otherwise of it in this zone. Keep one.</source>
<translation>Une ligne précédente dit autre chose pour cette zone. Gardez-en une.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>An earlier row gives this pair another. It is the same both ways: keep one.</source>
<translation>Une ligne précédente donne une autre valeur à cette paire. Elle vaut dans les deux sens : gardez-en une.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>There is no such zone. Use one of: {zones}.</source>
<translation>Cette zone n’existe pas. Zones possibles : {zones}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>A contribution is from 0 to 1: write half as 0.5 or 50%.</source>
<translation>Une contribution va de 0 à 1 : écrivez 0.5 ou 50% pour la moitié.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>A target is zero or more.</source>
<translation>Une cible est positive ou nulle.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>It is none of the species, such as {names}. Correct it.</source>
<translation>Ce n’est aucune des espèces, telles que {names}. Corrigez ce nom.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>There is no such parcel.</source>
<translation>Cette parcelle n’existe pas.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/boundaries.py" />
<source>The parcels have no CRS that places them on the Earth, so they are taken to be in metres. If they are not, run 'Assign projection' with the CRS that they were drawn in.</source>
<translation>Les parcelles n’ont pas de SCR qui les situe sur la Terre ; elles sont donc supposées en mètres. Sinon, lancez « Assigner une projection » avec le SCR dans lequel elles ont été dessinées.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/boundaries.py" />
<source>The parcels lie off the map of their CRS, {crs}. Check that the CRS is right.</source>
<translation>Les parcelles sont hors du domaine de leur SCR, {crs}. Vérifiez que le SCR est le bon.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/boundaries.py" />
<source>Parcels that reach off the map of their CRS, {crs}: {ids}. Their edges there are left out, and their area is that on the map.</source>
<translation>Parcelles qui débordent du domaine de leur SCR, {crs} : {ids}. Leurs bords y sont ignorés, et leur surface est celle qui reste dans le domaine.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/boundaries.py" />
<source>A parcel that is in several pieces counts as connected, so a patch may cross a strait or another gap within one of these: {ids}. To rule that out, run 'Multipart to singleparts' and plan with the pieces.</source>
<translation>Une parcelle en plusieurs morceaux compte comme d’un seul tenant : un bloc peut donc franchir un détroit ou un autre vide au sein de l’une de celles-ci : {ids}. Pour l’éviter, lancez « De morceaux multiples à morceaux uniques » et planifiez avec les morceaux.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/boundaries.py" />
<source>Parcels with invalid polygons, measured as repaired: {ids}. The input is unchanged.</source>
<translation>Parcelles aux polygones invalides, mesurées après réparation : {ids}. Les données d’entrée sont inchangées.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/boundaries.py" />
<source>Parcels with no polygon, and so no area, boundary or neighbour: {ids}.</source>
<translation>Parcelles sans polygone, donc sans surface, frontière ni voisine : {ids}.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/boundaries.py" />
<source>the parcels</source>
<translation>la couche de parcelles</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/boundaries.py" />
<source>The parcels have no polygons to measure boundaries or areas from. Choose a polygon layer.</source>
<translation>Les parcelles n’ont pas de polygones où mesurer frontières ou surfaces. Choisissez une couche de polygones.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/boundaries.py" />
<source>Hardly any parcels touch: {touching:,} of {measured:,} share a side with another, so they can't form compact or connected reserves. Gaps are bridged up to {share:.0%} of a parcel's width. Close wider ones with 'Snap geometries to layer', or give a table of boundaries.</source>
<translation>Presque aucune parcelle n’en touche une autre : {touching:,} sur {measured:,} ont un côté commun ; elles ne peuvent donc pas former de réserves compactes ou connectées. Les interstices sont comblés jusqu’à {share:.0%} de la largeur d’une parcelle. Fermez les plus larges avec « Accrocher les géométries à la couche », ou donnez une table des frontières.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/contacts.py" />
<source>Many parcels lie on top of each other, so their boundaries can't be measured. Keep one feature for each parcel, for example with 'Delete duplicate geometries'.</source>
<translation>De nombreuses parcelles se superposent ; leurs frontières ne peuvent donc pas être mesurées. Gardez une entité par parcelle, par exemple avec « Supprimer les géométries dupliquées ».</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/ground.py" />
<source>A polygon lies off the map of its CRS, {crs}. Check that the CRS is right.</source>
<translation>Un polygone est hors du domaine de son SCR, {crs}. Vérifiez que le SCR est le bon.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/map_paths.py" />
<source>Nothing of {layer} lies on the map, so it is not drawn. Check its CRS.</source>
<translation>Rien de {layer} ne se trouve sur la carte ; cette couche n’est donc pas dessinée. Vérifiez son SCR.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/overlaps.py" />
<source>{first} and {second}</source>
<translation>{first} et {second}</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/overlaps.py" />
<source>Some parcels lie on top of each other, so the same land would count twice. These overlap by more than {share:.0%} of the smaller one: {pairs}. Remove copies with 'Delete duplicate geometries', or cut one parcel out of the other with 'Difference'.</source>
<translation>Des parcelles se superposent ; le même terrain compterait donc deux fois. Celles-ci se recouvrent sur plus de {share:.0%} de la plus petite : {pairs}. Retirez les copies avec « Supprimer les géométries dupliquées », ou soustrayez une parcelle de l’autre avec « Différence ».</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/polygons.py" />
<source>Two polygons can't be overlaid: {cause}. Run 'Fix geometries' on the inputs.</source>
<translation>Impossible de superposer deux polygones : {cause}. Lancez « Réparer les géométries » sur les données d’entrée.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/projection.py" />
<source>QGIS knows no way from the CRS {source} to {target}. Check the CRS of each input.</source>
<translation>QGIS ne connaît aucune transformation du SCR {source} vers {target}. Vérifiez le SCR de chaque entrée.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/shapes.py" />
<source>Invalid polygons repaired in {title}: {count:,}. The input is unchanged.</source>
<translation>Polygones invalides réparés dans {title} : {count:,}. Les données d’entrée sont inchangées.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/shapes.py" />
<source>Features of {title} left out because they have no polygon: {count:,}.</source>
<translation>Entités de {title} écartées faute de polygone : {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/shapes.py" />
<source>Polygons of {title} taken to cross the 180th meridian, because an edge spans more than {degrees:g} degrees: {count:,}. For the long way round, run 'Densify by count' first.</source>
<translation>Polygones de {title} supposés franchir le 180e méridien, car un côté s’étend sur plus de {degrees:g} degrés : {count:,}. Pour passer par l’autre côté du globe, lancez d’abord « Densifier par le nombre de sommets ».</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/shapes.py" />
<source>There are no polygons in {title}. Choose a polygon layer.</source>
<translation>Il n’y a aucun polygone dans {title}. Choisissez une couche de polygones.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/shapes.py" />
<source>No CRS is set for {title}. Run 'Assign projection' with the CRS that it was drawn in.</source>
<translation>Aucun SCR n’est défini pour {title}. Lancez « Assigner une projection » avec le SCR d’origine.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/shapes.py" />
<source>{title} has no CRS. Choose the one that its coordinates are in (DATA_CRS), such as EPSG:4326 for GPS degrees.</source>
<translation>{title} n’a pas de SCR. Choisissez celui de ses coordonnées (DATA_CRS), par exemple EPSG:4326 pour des degrés GPS.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/shapes.py" />
<source>The CRS of {title} is {crs}, in degrees, but its coordinates reach ({x:,.0f}, {y:,.0f}). Give it the CRS that it was drawn in.</source>
<translation>Le SCR de {title} est {crs}, en degrés, mais ses coordonnées atteignent ({x:,.0f} ; {y:,.0f}). Donnez-lui son SCR d’origine.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/overlay/resampling.py" />
<source>GDAL can't resample a raster: {cause}. Bring it to the same grid with 'Align rasters'.</source>
<translation>GDAL ne peut pas rééchantillonner un raster : {cause}. Ramenez-le à la même grille avec « Aligner les rasters ».</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/bands.py" />
<source>{title} has no position on the map. Georeference it first.</source>
<translation>{title} n’a pas de position sur la carte. Géoréférencez d’abord ce raster.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/bands.py" />
<source>it is not a file with bands</source>
<translation>ce n’est pas un fichier à bandes</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/bands.py" />
<source>The raster {title} can't be read: {cause}. Save it again as a GeoTIFF.</source>
<translation>Impossible de lire le raster {title} : {cause}. Réenregistrez-le en GeoTIFF.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/expressions.py" />
<source>The expression {text} can't be read: {error}. Correct it in the expression builder.</source>
<translation>Impossible de lire l’expression {text} : {error}. Corrigez-la dans le constructeur d’expression.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/expressions.py" />
<source>The expression {text} uses fields that the layer lacks: {unknown}. Correct their names or, if text was meant, put it in single quotes.</source>
<translation>L’expression {text} utilise des champs absents de la couche : {unknown}. Corrigez leurs noms ou, s’il s’agit de texte, mettez-le entre apostrophes.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/expressions.py" />
<source>The expression {text} fails on {row}: {error}. Correct one or the other.</source>
<translation>L’expression {text} échoue sur {row} : {error}. Corrigez l’une ou l’autre.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/expressions.py" />
<source>feature {id}</source>
<translation>l’entité {id}</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/files.py" />
<source>{file} can't be read whole ({error}). Save the sheet as CSV.</source>
<translation>Impossible de lire {file} en entier ({error}). Enregistrez la feuille en CSV.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/source.py" />
<source>{layer} changed while it was being read. Run the tool again.</source>
<translation>{layer} a changé pendant la lecture. Relancez l’outil.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/source.py" />
<source>Only {done:,} of the {count:,} rows of {layer} could be read.</source>
<translation>Seules {done:,} des {count:,} lignes de {layer} ont pu être lues.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/source.py" />
<source>Reading {layer} failed after {done:,} rows.</source>
<translation>La lecture de {layer} a échoué après {done:,} lignes.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/source.py" />
<source>Repair the file or the connection, reload the layer, and run the tool again.</source>
<translation>Réparez le fichier ou la connexion, rechargez la couche et relancez l’outil.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/geopackage.py" />
<source>a newer QGIS wrote its layer {name}, and this one can't replace it</source>
<translation>sa couche {name} a été écrite par un QGIS plus récent, et celui-ci ne peut pas la remplacer</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/geopackage.py" />
<source>Delete that layer first, or choose another name.</source>
<translation>Supprimez d’abord cette couche, ou choisissez un autre nom.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/output.py" />
<source>The output {output} would have {count:,} columns, but its format holds at most {limit:,}. {remedy}</source>
<translation>La sortie {output} aurait {count:,} colonnes, mais son format en accepte {limit:,} au plus. {remedy}</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/output.py" />
<source>Remove columns from the input, or choose a format that holds more.</source>
<translation>Retirez des colonnes de l’entrée, ou choisissez un format qui en accepte davantage.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/output.py" />
<source>The run failed, and not every earlier output could be put back ({cause}). Look for: {places}.</source>
<translation>L’exécution a échoué, et certaines sorties antérieures n’ont pas pu être rétablies ({cause}). Cherchez : {places}.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/output.py" />
<source>a layer whose name starts with hsreserve_</source>
<translation>une couche dont le nom commence par hsreserve_</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/output.py" />
<source>Check the connection, or write to a file.</source>
<translation>Vérifiez la connexion, ou écrivez dans un fichier.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/output.py" />
<source>Two outputs would be written to {output}. Give each its own file or layer name.</source>
<translation>Deux sorties seraient écrites dans {output}. Donnez à chacune son propre fichier ou nom de couche.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/output.py" />
<source>The output {output} would overwrite an input, {source}. Choose another file, or another layer name in a GeoPackage or database.</source>
<translation>La sortie {output} écraserait une entrée, {source}. Choisissez un autre fichier, ou un autre nom de couche dans un GeoPackage ou une base de données.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/output.py" />
<source>'{label}' ({key}) is written as {format}, so it can't be named {name}. Name it {better}.</source>
<translation>La sortie « {label} » ({key}) est écrite en {format} et ne peut donc pas s’appeler {name}. Nommez-la {better}.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/output.py" />
<source>For a PDF, open that in a browser and print it.</source>
<translation>Pour un PDF, ouvrez ce fichier dans un navigateur et imprimez-le.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/presentation.py" />
<source>The style was not saved in {file}: {fault}</source>
<translation>Le style n’a pas été enregistré dans {file} : {fault}</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/proofread.py" />
<source>not every row reached the file</source>
<translation>certaines lignes ne sont pas parvenues au fichier</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/rows.py" />
<source>The output would have two columns named '{name}'. Rename one.</source>
<translation>La sortie aurait deux colonnes nommées « {name} ». Renommez-en une.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/server.py" />
<source>it names no table in a database that QGIS knows</source>
<translation>elle ne désigne aucune table d’une base de données connue de QGIS</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/server.py" />
<source>the database can't be reached, or refused it</source>
<translation>la base de données est inaccessible, ou l’a refusée</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/sink.py" />
<source>it could not be created</source>
<translation>elle n’a pas pu être créée</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/sink.py" />
<source>there is no such layer to add to</source>
<translation>la couche à compléter n’existe pas</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/sink.py" />
<source>Choose another table, or a file.</source>
<translation>Choisissez une autre table, ou un fichier.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/sink.py" />
<source>it is in use</source>
<translation>le fichier est en cours d’utilisation</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/sink.py" />
<source>Close it, or write a GeoPackage.</source>
<translation>Fermez-le, ou écrivez un GeoPackage.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/sink.py" />
<source>it holds other sheets or layers, which would be lost: {names}</source>
<translation>le fichier contient d’autres feuilles ou couches, qui seraient perdues : {names}</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/sink.py" />
<source>Choose another file.</source>
<translation>Choisissez un autre fichier.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/sink.py" />
<source>{file} holds other layers. They are kept, and the result is its layer '{name}'.</source>
<translation>{file} contient d’autres couches. Elles sont conservées, et le résultat est sa couche « {name} ».</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/sink.py" />
<source>the table exists, and could not be put back if the run failed</source>
<translation>la table existe, et ne pourrait pas être rétablie si l’exécution échouait</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/sink.py" />
<source>Delete it first, or choose another name.</source>
<translation>Supprimez-la d’abord, ou choisissez un autre nom.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/staging.py" />
<source>Check that the disk has room and that no other program has the file open, or choose another file or format.</source>
<translation>Vérifiez qu’il reste de la place sur le disque et qu’aucun autre programme n’a ouvert le fichier, ou choisissez un autre fichier ou format.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/staging.py" />
<source>The output {output} can't be written: {cause}. {remedy}</source>
<translation>Impossible d’écrire la sortie {output} : {cause}. {remedy}</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/staging.py" />
<source>its folder does not exist</source>
<translation>son dossier n’existe pas</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/staging.py" />
<source>Choose a folder that you can write to.</source>
<translation>Choisissez un dossier accessible en écriture.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/staging.py" />
<source>The output {path} is a folder. Give the name of a file.</source>
<translation>La sortie {path} est un dossier. Donnez un nom de fichier.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/staging.py" />
<source>it is a device or a pipe</source>
<translation>c’est un périphérique ou un tube</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/staging.py" />
<source>Give the name of a file.</source>
<translation>Donnez un nom de fichier.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/staging.py" />
<source>it is read-only</source>
<translation>le fichier est en lecture seule</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/staging.py" />
<source>Close it in other programs and remove it from QGIS, or choose another file.</source>
<translation>Fermez-le dans les autres programmes et retirez-le de QGIS, ou choisissez un autre fichier.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Selected</source>
<translation>Sélectionnée</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Only there to connect</source>
<translation>Sert seulement de liaison</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Locked in</source>
<translation>Imposée</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Adds to the coverage</source>
<translation>Ajoute à la couverture</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Adds nothing to the others</source>
<translation>N’ajoute rien aux autres</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Locked in, with no species of its own</source>
<translation>Imposée, sans espèce propre</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Holds nothing toward a target</source>
<translation>N’apporte rien aux cibles</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Contributes up to {share:n}%</source>
<translation>Contribue jusqu’à {share:n} %</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>A met target depends on it</source>
<translation>Une cible atteinte en dépend</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Fills a region's share</source>
<translation>Complète la part d’une région</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Holds a patch together</source>
<translation>Assure la continuité d’un bloc</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Closes a gap</source>
<translation>Comble un vide</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Is in the previous plan</source>
<translation>Figure dans le plan précédent</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Free</source>
<translation>Libre</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Locked out</source>
<translation>Exclue</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Swapped in</source>
<translation>Entrée par échange</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Also in the best</source>
<translation>Aussi dans la meilleure</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Alternative {number} ({count:,} swapped in)</source>
<translation>Variante {number} (entrées par échange : {count:,})</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>For parcel {parcel}</source>
<translation>Pour la parcelle {parcel}</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>for {parcel}</source>
<translation>pour {parcel}</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>In none</source>
<translation>Dans aucune</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>In {some} of {count:,} selections</source>
<translation>Dans {some} des {count:,} sélections</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>In all {count:,} selections</source>
<translation>Dans les {count:,} sélections</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>In the only one</source>
<translation>Dans l’unique sélection</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>No species</source>
<translation>Aucune espèce</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>{some} species</source>
<extracomment>For one: {some} species</extracomment>
<translation>
<numerusform>{some} espèce</numerusform>
<numerusform>{some} espèces</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Replaceable at no loss</source>
<translation>Remplaçable sans perte</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>{label}: {text}</source>
<translation>{label} : {text}</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>No plan exists without it</source>
<translation>Aucun plan n’existe sans elle</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>No plan found without it</source>
<translation>Aucun plan trouvé sans elle</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Not proven: the loss may be less</source>
<translation>Non prouvé : la perte peut être moindre</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Has a stand-in</source>
<translation>A une remplaçante</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>up to {loss:n}</source>
<translation>jusqu’à {loss:n}</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>{low:,} to {high:,}</source>
<translation>{low:,} à {high:,}</translation>
</message>
<message>
<location filename="../hs_algorithm/messages.py" />
<source>This text was translated from English by machine, and nobody has reviewed it yet.</source>
<translation>Ce texte est une traduction automatique de l’anglais, que personne n’a encore relue.</translation>
</message>
<message>
<location filename="../hs_algorithm/messages.py" />
<source>{percent:n}%</source>
<translation>{percent:n} %</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/demo.py" />
<source>Demo island (made up)</source>
<translation>Île de démonstration (fictive)</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/dock.py" />
<source>Plan on the map</source>
<translation>Planifier sur la carte</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/dock.py" />
<source>Load the demo island</source>
<translation>Charger l’île de démonstration</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/dock.py" />
<source>Species</source>
<translation>Espèces</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/dock.py" />
<source>Settings</source>
<translation>Réglages</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/dock.py" />
<source>Notes</source>
<translation>Remarques</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/dock.py" />
<source>Help</source>
<translation>Aide</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/dock.py" />
<source>Notes ({count:,})</source>
<translation>Remarques ({count:,})</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>Export</source>
<translation>Exporter</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>Write the layers and the report of the plan on screen to a new folder.</source>
<translation>Écrire les couches et le rapport du plan affiché dans un nouveau dossier.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>Layout</source>
<translation>Mise en page</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>Make a print layout of the map on screen, with its figures.</source>
<translation>Créer une mise en page de la carte affichée, avec ses chiffres.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>Tools</source>
<translation>Outils</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>Open a Processing tool with this question filled in.</source>
<translation>Ouvrir un outil de traitement prérempli avec cette question.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>Where to put the plan's folder</source>
<translation>Emplacement du dossier du plan</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>The data changed meanwhile.</source>
<translation>Les données ont changé entre-temps.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>&lt;a href="{link}"&gt;Open the report&lt;/a&gt;. The new layers are unticked. It is all in {folder}</source>
<translation>&lt;a href="{link}"&gt;Ouvrir le rapport&lt;/a&gt;. Les nouvelles couches sont décochées. Tout se trouve dans {folder}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>Plan written</source>
<translation>Plan écrit</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>The plan was not written</source>
<translation>Le plan n’a pas été écrit</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>Repeat this plan</source>
<translation>Reproduire ce plan</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/print_layout.py" />
<source>{layout}: plan for printing</source>
<translation>{layout} : plan à imprimer</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/print_layout.py" />
<source>{name}: {value}</source>
<translation>{name} : {value}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/writing.py" />
<source>This plan was picked from the alternatives. {proof}</source>
<translation>Ce plan a été choisi parmi les variantes. {proof}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/writing.py" />
<source>Writing the plan</source>
<translation>Écriture du plan</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marking.py" />
<source>Not in {scenario}</source>
<translation>Absente de {scenario}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marking.py" />
<source>Came in</source>
<translation>Entrée</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marking.py" />
<source>Only in {scenario}</source>
<translation>Seulement dans {scenario}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marking.py" />
<source>Went out</source>
<translation>Sortie</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marking.py" />
<source>Another zone in {scenario}</source>
<translation>Autre zone dans {scenario}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marking.py" />
<source>Changed zone</source>
<translation>A changé de zone</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marks.py" />
<source>In the plan</source>
<translation>Dans le plan</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marks.py" />
<source>Locked to {zone}</source>
<translation>Imposée en {zone}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marks.py" />
<source>Barred from {zone}</source>
<translation>Interdite en {zone}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marks.py" />
<source>Can stand in</source>
<translation>Remplaçante possible</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marks.py" />
<source>In {uses:,} of the {plans:,} plans</source>
<translation>Dans {uses:,} des {plans:,} plans</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marks.py" />
<source>In {least:,} to {most:,} of the {plans:,} plans</source>
<translation>Dans {least:,} à {most:,} des {plans:,} plans</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marks.py" />
<source>In every plan found</source>
<translation>Dans tous les plans trouvés</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/pointing.py" />
<source>Looking for the best plan without it…</source>
<translation>Recherche du meilleur plan sans elle…</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/pointing.py" />
<source>Looking for stand-ins</source>
<translation>Recherche de remplaçantes</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Plan 1 is better: {achievement}</source>
<translation>Le plan 1 est meilleur : {achievement}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Proven the best at this compactness.</source>
<translation>Optimum prouvé à cette compacité.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>{verdict}.</source>
<translation>{verdict}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Changed zone: {parcels}.</source>
<translation>Changement de zone : {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Came in: {parcels}.</source>
<translation>En plus : {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Went out: {parcels}.</source>
<translation>En moins : {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>The plan is the same.</source>
<translation>Le plan est le même.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>The same species are covered.</source>
<translation>Les mêmes espèces sont couvertes.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Lost: {names}.</source>
<translation>Pertes : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Gained: {names}.</source>
<translation>Gains : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>It costs {cost} more in all.</source>
<translation>Il coûte {cost} de plus au total.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>It costs {cost} less in all.</source>
<translation>Il coûte {cost} de moins au total.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>{name}, by these targets: {achievement}
From there to here: {changes}</source>
<translation>{name}, selon ces cibles : {achievement}
De ce scénario à celui-ci : {changes}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>{name}: {used} ({asked}), which binds.</source>
<translation>{name} : {used} ({asked}), limite contraignante.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>{name}: {used} ({asked}).</source>
<translation>{name} : {used} ({asked}).</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Choose a zone, press Paint or Bar, and click parcels or drag a box.</source>
<translation>Choisissez une zone, appuyez sur Peindre ou Interdire, puis cliquez sur des parcelles ou tracez un rectangle.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Point at a parcel to see why it is in or out. Press Lock out and click it to do without.</source>
<translation>Survolez une parcelle pour voir pourquoi elle est retenue ou non. Pour vous en passer, appuyez sur Exclure et cliquez dessus.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>These settings don't apply to zones, and are left out: {labels}.</source>
<translation>Ces réglages ne s’appliquent pas aux zones et sont ignorés : {labels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Clicks for these zones are left out until they are back: {zones}.</source>
<translation>Les clics pour ces zones sont ignorés jusqu’à leur retour : {zones}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>The layer '{name}' shows another plan under this one. Untick it to tell them apart.</source>
<translation>La couche « {name} » affiche un autre plan sous celui-ci. Décochez-la pour les distinguer.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Parcels of this scenario that are no longer in the layer: {parcels}. The rest is kept.</source>
<translation>Parcelles de ce scénario qui ne sont plus dans la couche : {parcels}. Le reste est conservé.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>No parcel was found worth taking with these limits, targets and rules of shape. Ease one, or undo.</source>
<translation>Aucune parcelle utile n’a été trouvée avec ces limites, cibles et règles de forme. Assouplissez-en une, ou annulez.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Parcel {parcel} is in the zone {zone}</source>
<translation>La parcelle {parcel} est dans la zone {zone}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Parcel {parcel} is locked in</source>
<translation>La parcelle {parcel} est imposée</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Parcel {parcel} is locked out</source>
<translation>La parcelle {parcel} est exclue</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Parcel {parcel} is in the plan</source>
<translation>La parcelle {parcel} est dans le plan</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Parcel {parcel} is not in the plan</source>
<translation>La parcelle {parcel} n’est pas dans le plan</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>It costs {cost}.</source>
<translation>Son coût est de {cost}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Taking it shortens the boundary by {length}.</source>
<translation>La retenir raccourcit le périmètre de {length}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Taking it lengthens the boundary by {length}.</source>
<translation>La retenir allonge le périmètre de {length}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>It is in {uses:,} of the {plans:,} plans found.</source>
<translation>Elle figure dans {uses:,} des {plans:,} plans trouvés.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Pink outlines mark these stand-ins.</source>
<translation>Ces remplaçantes sont entourées de rose.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>{zone}: not allowed here.</source>
<translation>{zone} : interdit ici.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>{zone}: {effects}</source>
<translation>{zone} : {effects}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>The same species and cost.</source>
<translation>Mêmes espèces et même coût.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>To the rest of the plan it adds a branch length of {worth:rough}.</source>
<translation>Elle ajoute au reste du plan une longueur de branches de {worth:rough}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>To the rest of the plan it adds {worth:rough} expected species.</source>
<translation>Espèces attendues qu’elle ajoute au reste du plan : {worth:rough}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>The plan relies on it for {names}.</source>
<translation>Le plan en dépend pour {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>It narrows the shortfall of {names}.</source>
<translation>Elle réduit le déficit pour {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>The rest of the plan covers its species too.</source>
<translation>Le reste du plan couvre aussi ses espèces.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Without it, a rule on patches or a limit is broken.</source>
<translation>Sans elle, une règle sur les blocs ou une limite est enfreinte.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>It would add {names}.</source>
<translation>Elle ajouterait {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>It would help, but not be enough, for {names}.</source>
<translation>Elle aiderait, sans suffire, pour {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>It holds no species.</source>
<translation>Elle n’abrite aucune espèce.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>The plan already covers all its species.</source>
<translation>Le plan couvre déjà toutes ses espèces.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>But it would break a rule on patches, or a limit.</source>
<translation>Mais elle enfreindrait une règle sur les blocs, ou une limite.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>But the limit leaves no room. Lock it in to see what gives way.</source>
<translation>Mais la limite ne laisse pas de place. Imposez-la pour voir ce qui cède.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/panel/sentences.py" />
<source>{count:,} parcels</source>
<extracomment>For one: {count:,} parcel</extracomment>
<translation>
<numerusform>{count:,} parcelle</numerusform>
<numerusform>{count:,} parcelles</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/panel/sentences.py" />
<source>parcels {names}</source>
<extracomment>For one: parcel {names}</extracomment>
<translation>
<numerusform>parcelle {names}</numerusform>
<numerusform>parcelles {names}</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/job.py" />
<source>Stopped before it was done.</source>
<translation>Arrêté avant la fin.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/job.py" />
<source>The plugin failed: {error}</source>
<translation>L’extension a échoué : {error}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/opening.py" />
<source>{layer} holds no question. Choose the selected parcels that a planning tool wrote, as a GeoPackage or a layer of this project.</source>
<translation>{layer} ne contient aucune question. Choisissez les parcelles sélectionnées écrites par un outil de planification, dans un GeoPackage ou une couche de ce projet.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/opening.py" />
<source>The files of the Marxan project {path} can't be found.</source>
<translation>Les fichiers du projet Marxan {path} sont introuvables.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/scenarios.py" />
<source>Scenario {number}</source>
<translation>Scénario {number}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/session.py" />
<source>These are other parcels, so your clicks were cleared. Undo restores them.</source>
<translation>Ce sont d’autres parcelles ; vos clics ont donc été effacés. Annuler les rétablit.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/session.py" />
<source>Tables of the same names stand in for layers that are gone: {names}.</source>
<translation>Des tables de même nom remplacent les couches disparues : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/session.py" />
<source>The layer '{name}' is gone from the project, or its file can't be found. Choose another in its place ({key}). The rest of the scenario is kept.</source>
<translation>La couche « {name} » n’est plus dans le projet, ou son fichier est introuvable. Choisissez-en une autre à sa place ({key}). Le reste du scénario est conservé.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/session.py" />
<source>Reading the parcels</source>
<translation>Lecture des parcelles</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/session.py" />
<source>Looking for the best plan</source>
<translation>Recherche du meilleur plan</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/session.py" />
<source>The saved plan no longer fits the data, so a new one was found.</source>
<translation>Le plan enregistré ne correspond plus aux données ; un nouveau a donc été calculé.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/session.py" />
<source>Looking for alternatives</source>
<translation>Recherche de variantes</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/session.py" />
<source>The data has changed</source>
<translation>Les données ont changé</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/storage.py" />
<source>The scenarios in this project are from a newer version of the plugin. Update it.</source>
<translation>Les scénarios de ce projet viennent d’une version plus récente de l’extension. Mettez-la à jour.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/storage.py" />
<source>The scenarios in this project are damaged, and can't be opened.</source>
<translation>Les scénarios de ce projet sont endommagés et ne peuvent pas être ouverts.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/storage.py" />
<source>They are left as they are, and what you plan now is not saved.</source>
<translation>Ils sont laissés tels quels, et ce que vous planifiez maintenant n’est pas enregistré.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Parcels</source>
<translation>Parcelles</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Parcels, at most</source>
<translation>Parcelles, au plus</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Budget</source>
<translation>Budget</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Most species</source>
<translation>Le plus d’espèces</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>All species at least cost</source>
<translation>Toutes, au moindre coût</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Closest to the targets</source>
<translation>Au plus près des cibles</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>The worst-off species first</source>
<translation>Les moins protégées d’abord</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Choose a polygon layer</source>
<translation>Choisissez une couche de polygones</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Fields of the parcel layer</source>
<translation>Champs des parcelles</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>No limit</source>
<translation>Sans limite</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Any amount</source>
<translation>Toute quantité</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Costs</source>
<translation>Coûts</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Targets</source>
<translation>Cibles</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Futures, probabilities and trees</source>
<translation>Futurs, probabilités et arbres</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Locks</source>
<translation>Verrous</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Compactness and patches</source>
<translation>Compacité et blocs</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>A second aim</source>
<translation>Un second objectif</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Limits and regions</source>
<translation>Limites et régions</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Zones</source>
<translation>Zones</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Parcel ids and species fields</source>
<translation>Identifiants et champs d’espèces</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Alternatives and time</source>
<translation>Variantes et durée</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Report and more</source>
<translation>Rapport et divers</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/editors.py" />
<source>Not set</source>
<translation>Non renseigné</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/headline.py" />
<source>Start again</source>
<translation>Recommencer</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/headline.py" />
<source>Out of date: {answer}</source>
<translation>À actualiser : {answer}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/headline.py" />
<source>Choose a layer of parcels with a field for each species, or try the demo island.</source>
<translation>Choisissez une couche de parcelles ayant un champ par espèce, ou essayez l’île de démonstration.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Scenarios are saved with the project</source>
<translation>Les scénarios sont enregistrés avec le projet</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>New scenario, starting from this one</source>
<translation>Nouveau scénario à partir de celui-ci</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Rename this scenario</source>
<translation>Renommer ce scénario</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Delete this scenario</source>
<translation>Supprimer ce scénario</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Open a plan that a tool wrote</source>
<translation>Ouvrir un plan écrit par un outil</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Compare</source>
<translation>Comparer</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Compare this plan with that of another scenario on the same parcels. Press + to make one.</source>
<translation>Comparer ce plan à celui d’un autre scénario sur les mêmes parcelles. Appuyez sur + pour en créer un.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>With {scenario}</source>
<translation>Avec {scenario}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Stop comparing</source>
<translation>Arrêter la comparaison</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>From a file…</source>
<translation>Depuis un fichier…</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Open a plan</source>
<translation>Ouvrir un plan</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>The plan was not opened</source>
<translation>Le plan n’a pas été ouvert</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>New scenario</source>
<translation>Nouveau scénario</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Rename scenario</source>
<translation>Renommer le scénario</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Delete the scenario '{name}'? This can't be undone.</source>
<translation>Supprimer le scénario « {name} » ? Cette action est irréversible.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Delete scenario</source>
<translation>Supprimer le scénario</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Name</source>
<translation>Nom</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/settings.py" />
<source>Plan without zones</source>
<translation>Planifier sans zones</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/settings.py" />
<source>Start with three zones</source>
<translation>Commencer avec trois zones</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/settings.py" />
<source>Aim</source>
<translation>Objectif</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/settings.py" />
<source>Toward Compact, the plan gives up more for a shorter boundary.</source>
<translation>Vers Compacte, le plan concède davantage pour un périmètre plus court.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/settings.py" />
<source>Any shape</source>
<translation>Forme libre</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/settings.py" />
<source>Compact</source>
<translation>Compacte</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/settings.py" />
<source>The table below</source>
<translation>La table ci-dessous</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/settings.py" />
<source>open</source>
<translation>libre</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/settings.py" />
<source>limited use</source>
<translation>usage limité</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/settings.py" />
<source>protected</source>
<translation>protégée</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/species.py" />
<source>Search, or click one to see where it lives</source>
<translation>Cherchez, ou cliquez pour la situer</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/species.py" />
<source>met: {met:,} of {all:,}</source>
<translation>atteintes : {met:,} sur {all:,}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/species.py" />
<source>chance: {chance}</source>
<translation>probabilité : {chance}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/species.py" />
<source>missed: {held} of {target}</source>
<translation>manquée : {held} sur {target}</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/panel/widgets/species.py" />
<source>met: {count:n} parcels</source>
<extracomment>For one: met: {count:n} parcel</extracomment>
<translation>
<numerusform>atteinte : {count:n} parcelle</numerusform>
<numerusform>atteinte : {count:n} parcelles</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/species.py" />
<source>met: {held:rough} of {target:rough}</source>
<translation>atteinte : {held:rough} sur {target:rough}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>The zone to paint, or to bar</source>
<translation>La zone à peindre, ou à interdire</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Undo</source>
<translation>Annuler</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Redo</source>
<translation>Refaire</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Previous alternative</source>
<translation>Variante précédente</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Next alternative</source>
<translation>Variante suivante</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>For more plans, raise the alternatives, the tolerance or the seconds under Settings.</source>
<translation>Pour plus de plans, augmentez les variantes, la tolérance ou les secondes dans Réglages.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Frequency</source>
<translation>Fréquence</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Shade each parcel by how many of the plans hold it</source>
<translation>Colorer chaque parcelle selon le nombre de plans qui la retiennent</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Stop</source>
<translation>Arrêter</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Stop, and keep the best plan found so far</source>
<translation>Arrêter, et garder le meilleur plan trouvé jusqu’ici</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Lock in</source>
<translation>Imposer</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Click parcels, or drag a box, to have them in the plan.</source>
<translation>Cliquez sur des parcelles, ou tracez un rectangle, pour les imposer dans le plan.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Lock out</source>
<translation>Exclure</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Click parcels, or drag a box, to keep them out of the plan.</source>
<translation>Cliquez sur des parcelles, ou tracez un rectangle, pour les exclure du plan.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Click parcels, or drag a box, to take their locks off.</source>
<translation>Cliquez sur des parcelles, ou tracez un rectangle, pour les déverrouiller.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Paint</source>
<translation>Peindre</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Click parcels, or drag a box, to lock them to the zone above.</source>
<translation>Cliquez sur des parcelles, ou tracez un rectangle, pour leur imposer la zone ci-dessus.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Bar</source>
<translation>Interdire</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Click parcels, or drag a box, to keep them out of the zone above.</source>
<translation>Cliquez sur des parcelles, ou tracez un rectangle, pour leur interdire la zone ci-dessus.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>No alternatives</source>
<translation>Aucune variante</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>No others found</source>
<translation>Aucun autre trouvé</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Plan {number:,} of {count:,}</source>
<translation>Plan {number:,} sur {count:,}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Plan {number:,} of {count:,} found</source>
<translation>Plan {number:,} sur {count:,} trouvés</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/table_editor.py" />
<source>Remove this row</source>
<translation>Supprimer cette ligne</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/target_rules.py" />
<source>No ready-made rule</source>
<translation>Aucune règle prédéfinie</translation>
</message>
<message>
<location filename="../hs_algorithm/question.py" />
<source>The stored question is damaged, and can't be opened.</source>
<translation>La question enregistrée est endommagée et ne peut pas être ouverte.</translation>
</message>
<message>
<location filename="../hs_algorithm/question.py" />
<source>The stored question is from a newer version of the plugin. Update it.</source>
<translation>La question enregistrée vient d’une version plus récente de l’extension. Mettez-la à jour.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/blocks.py" />
<source>in the HTML file only</source>
<translation>dans le fichier HTML seulement</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/bars.py" />
<source>Target</source>
<translation>Cible</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/bars.py" />
<source>Held in {plan}</source>
<translation>Retenu dans {plan}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/bars.py" />
<source>Held</source>
<translation>Retenu</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/bars.py" />
<source>These are the {count:,} furthest from their targets.</source>
<translation>Voici les {count:,} cas les plus éloignés de leur cible.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/bars.py" />
<source>A whole bar is the total in all parcels.</source>
<translation>Une barre entière représente le total de toutes les parcelles.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/bars.py" />
<source>Bars for {some}</source>
<translation>Barres pour {some}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/bars.py" />
<source>The plans cover the same: {covered}.</source>
<translation>Les plans ont la même couverture : {covered}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/bars.py" />
<source>The plan covers {covered}.</source>
<translation>Le plan couvre {covered}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/bars.py" />
<source>Already protected</source>
<translation>Déjà protégé</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/bars.py" />
<source>Added</source>
<translation>Ajout</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/bars.py" />
<source>Short of it</source>
<translation>Cible non atteinte</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/maps.py" />
<source>Border of a region</source>
<translation>Limite de région</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/maps.py" />
<source>{km:n} km at the middle</source>
<translation>{km:n} km au centre</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/maps.py" />
<source>{km:n} km</source>
<translation>{km:n} km</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>The tool's layers and numbers take a parcel whole if enough of it is inside (MIN_OVERLAP), and otherwise not at all.</source>
<translation>Les couches et les chiffres de l’outil prennent une parcelle en entier si une part suffisante est à l’intérieur (MIN_OVERLAP), et sinon pas du tout.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Target by target</source>
<translation>Cible par cible</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Counted by whole parcels</source>
<translation>Décompte par parcelles entières</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>There for a rule or the shape</source>
<translation>Utile à une règle ou à la forme</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Adds nothing</source>
<translation>N’ajoute rien</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>In the reserve</source>
<translation>Dans la réserve</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Any one of them could go, and the same targets would be met. Two may stand in for each other, so evaluate again before giving up several.</source>
<translation>N’importe laquelle pourrait être retirée, et les mêmes cibles seraient atteintes. Deux parcelles peuvent se suppléer : refaites l’évaluation avant d’en abandonner plusieurs.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Where the gaps can be filled</source>
<translation>Où combler les lacunes</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Parcels that add nothing</source>
<translation>Parcelles qui n’ajoutent rien</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Adds to a target that is not yet met</source>
<translation>Contribue à une cible non encore atteinte</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Adds to targets that are met without it</source>
<translation>Contribue à des cibles atteintes sans elle</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Parcel</source>
<translation>Parcelle</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Contribution</source>
<translation>Contribution</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Role</source>
<translation>Rôle</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>A parcel's contribution is its part of the progress toward all the targets, of which 100% would meet them all. A target that is exceeded is shared among the parcels that hold it.</source>
<translation>La contribution d’une parcelle est sa part de l’avancement vers l’ensemble des cibles ; à 100 %, toutes seraient atteintes. Une cible dépassée est répartie entre les parcelles qui y contribuent.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>What each parcel contributes</source>
<translation>Ce qu’apporte chaque parcelle</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Plan</source>
<translation>Plan</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>This reserve</source>
<translation>Cette réserve</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Beside the best plans found</source>
<translation>Face aux meilleurs plans trouvés</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>The reserves meet {met:,} of the {total:,} targets.</source>
<translation>Les réserves atteignent {met:,} des {total:,} cibles.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>The widest gaps, with the share that is protected: {names}.</source>
<translation>Les plus grandes lacunes, avec la part protégée : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>The reserves cut across parcels, so each parcel counts for the part of it that is inside, as if its species were spread evenly. That is an estimate, which finer parcels improve.</source>
<translation>Les réserves recoupent des parcelles ; chacune compte donc pour sa partie située à l’intérieur, comme si ses espèces y étaient réparties uniformément. C’est une estimation, que des parcelles plus fines améliorent.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>{some:,} of {all:,}</source>
<translation>{some:,} sur {all:,}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>Targets met</source>
<translation>Cibles atteintes</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>Area protected</source>
<translation>Surface protégée</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>Progress</source>
<translation>Avancement</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>of a target, on average</source>
<translation>d’une cible, en moyenne</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>Not protected at all</source>
<translation>Sans aucune protection</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>Would help to fill the gaps</source>
<translation>Aiderait à combler les lacunes</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>Among the quarter that would help most</source>
<translation>Dans le quart le plus utile</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>Among the tenth that would help most</source>
<translation>Dans le dixième le plus utile</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>Half or more protected</source>
<translation>Protégée à moitié ou plus</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>Protected</source>
<translation>Part protégée</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>Short by</source>
<translation>Déficit</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>The furthest from their targets come first. Shares are of the total in all parcels.</source>
<translation>Les cibles les plus loin d’être atteintes viennent en premier. Les parts se rapportent au total de toutes les parcelles.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>The gaps</source>
<translation>Les lacunes</translation>
</message>
<message>
<location filename="../hs_algorithm/report/groups.py" />
<source>In no group</source>
<translation>Sans groupe</translation>
</message>
<message>
<location filename="../hs_algorithm/report/irreplaceability.py" />
<source>No.</source>
<translation>N°</translation>
</message>
<message>
<location filename="../hs_algorithm/report/irreplaceability.py" />
<source>Stand-ins</source>
<translation>Remplaçantes</translation>
</message>
<message>
<location filename="../hs_algorithm/report/irreplaceability.py" />
<source>Each parcel was refused in turn, and the plan made again. The losses hold for one parcel at a time, and do not add up. Where one is not proven, the range runs from the least possible to what was found. A stand-in takes the parcel's place with no other change and no target lost. It may cost more, so a parcel can have both a stand-in and a loss.</source>
<translation>Chaque parcelle a été refusée tour à tour, et le plan refait. Les pertes valent pour une parcelle à la fois et ne s’additionnent pas. Quand une perte n’est pas prouvée, la fourchette va du minimum possible à la valeur trouvée. Une remplaçante prend la place de la parcelle sans autre changement ni cible perdue. Elle peut coûter plus cher : une parcelle peut donc avoir à la fois une remplaçante et une perte.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/irreplaceability.py" />
<source>What is lost without each parcel</source>
<translation>Ce que l’on perd sans chaque parcelle</translation>
</message>
<message>
<location filename="../hs_algorithm/report/irreplaceability.py" />
<source>No plan exists</source>
<translation>Aucun plan n’existe</translation>
</message>
<message>
<location filename="../hs_algorithm/report/irreplaceability.py" />
<source>No plan found</source>
<translation>Aucun plan trouvé</translation>
</message>
<message>
<location filename="../hs_algorithm/report/irreplaceability.py" />
<source>Not looked for</source>
<translation>Non recherché</translation>
</message>
<message>
<location filename="../hs_algorithm/report/limits.py" />
<source>The limit on {name} is {asked}. Make the min no more than the max.</source>
<translation>La limite sur {name} est : {asked}. Le min ne doit pas dépasser le max.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/limits.py" />
<source>on {name} ({asked})</source>
<translation>sur {name} ({asked})</translation>
</message>
<message>
<location filename="../hs_algorithm/report/limits.py" />
<source>parcels</source>
<translation>parcelles</translation>
</message>
<message>
<location filename="../hs_algorithm/report/limits.py" />
<source>cost</source>
<translation>coût</translation>
</message>
<message>
<location filename="../hs_algorithm/report/limits.py" />
<source>at least {least}</source>
<translation>au moins {least}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/limits.py" />
<source>at most {most}</source>
<translation>au plus {most}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/limits.py" />
<source>at least {least}, at most {most}</source>
<translation>au moins {least}, au plus {most}</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/page.py" />
<source>There are {count:,} warnings about the data. They follow this sheet.</source>
<extracomment>For one: There is {count:,} warning about the data. It follows this sheet.</extracomment>
<translation>
<numerusform>Il y a {count:,} avertissement sur les données, à lire après cette page.</numerusform>
<numerusform>Il y a {count:,} avertissements sur les données, à lire après cette page.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/page.py" />
<source>Warnings about the data</source>
<translation>Avertissements sur les données</translation>
</message>
<message>
<location filename="../hs_algorithm/report/page.py" />
<source>How the search went</source>
<translation>Déroulement de la recherche</translation>
</message>
<message>
<location filename="../hs_algorithm/report/page.py" />
<source>“Best” and “proven” hold for the data and the rules given, and for nothing more.</source>
<translation>« Meilleur » et « prouvé » valent pour les données et les règles fournies, et pour rien d’autre.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/page.py" />
<source>What the model ignores</source>
<translation>Ce que le modèle ignore</translation>
</message>
<message>
<location filename="../hs_algorithm/report/page.py" />
<source>{parcels}, {species} and {occurrences}</source>
<translation>{parcels}, {species} et {occurrences}</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/page.py" />
<source>{count:,} occurrences</source>
<extracomment>For one: {count:,} occurrence</extracomment>
<translation>
<numerusform>{count:,} occurrence</numerusform>
<numerusform>{count:,} occurrences</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/page.py" />
<source>Tool</source>
<translation>Outil</translation>
</message>
<message>
<location filename="../hs_algorithm/report/page.py" />
<source>Version</source>
<translation>Version</translation>
</message>
<message>
<location filename="../hs_algorithm/report/page.py" />
<source>Data read</source>
<translation>Données lues</translation>
</message>
<message>
<location filename="../hs_algorithm/report/page.py" />
<source>Translation</source>
<translation>Traduction</translation>
</message>
<message>
<location filename="../hs_algorithm/report/page.py" />
<source>The question in full</source>
<translation>La question complète</translation>
</message>
<message>
<location filename="../hs_algorithm/report/patches.py" />
<source>Patches need boundaries. Say which parcels are neighbours.</source>
<translation>Les blocs nécessitent des frontières. Indiquez quelles parcelles sont voisines.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>The plans, by number</source>
<translation>Les plans, par numéro</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>The least boundary possible at each plan's price</source>
<translation>Le plus petit périmètre possible au prix de chaque plan</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>Boundary</source>
<translation>Périmètre</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>Plan {number}.</source>
<translation>Plan {number}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>Chosen</source>
<translation>Retenue</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>none</source>
<translation>néant</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>proven</source>
<translation>prouvé</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>Least boundary possible</source>
<translation>Périmètre minimal possible</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>Allowance</source>
<translation>Marge</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>Weight</source>
<translation>Poids</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>Each plan keeps every rule. Boundary and patches are those of the whole reserve.</source>
<translation>Chaque plan respecte toutes les règles. Le périmètre et les blocs sont ceux de la réserve entière.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>To work on with one of them, run the tool for this aim with the same inputs, and prefer a compact reserve with the plan's allowance. A weight, where one is given, does as well. Where a plan is not proven, that run may find a slightly different one. An allowance between two plans may find a plan between them.</source>
<translation>Pour poursuivre avec l’un d’eux, lancez l’outil de cet objectif avec les mêmes entrées, et préférez une réserve compacte avec la marge du plan. Le poids, s’il est indiqué, convient aussi. Si un plan n’est pas prouvé, cette exécution peut en trouver un légèrement différent. Une marge comprise entre celles de deux plans peut donner un plan intermédiaire.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>Plan by plan</source>
<translation>Plan par plan</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Only in {plan}</source>
<translation>Seulement dans {plan}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>In {some:,} of {all:,}</source>
<translation>Dans {some:,} sur {all:,}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>In both</source>
<translation>Dans les deux</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>In all</source>
<translation>Dans tous</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Targets met, on average</source>
<translation>Atteinte moyenne des cibles</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Area added</source>
<translation>Surface ajoutée</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Area</source>
<translation>Surface</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Parcels added to {plan}</source>
<translation>Parcelles ajoutées à {plan}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Parcels dropped from {plan}</source>
<translation>Parcelles retirées de {plan}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Overlap with {plan}</source>
<translation>Recouvrement avec {plan}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Only in this plan</source>
<translation>Seulement dans ce plan</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Each plan against {plan}</source>
<translation>Chaque plan face à {plan}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>The overlap of two plans is the parcels in both, as a share of those in either (Jaccard's index).</source>
<translation>Le recouvrement de deux plans est la part des parcelles communes parmi celles de l’un ou de l’autre (indice de Jaccard).</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Locked-in parcels are left out, since they make any plans look alike.</source>
<translation>Les parcelles imposées ne sont pas comptées, car elles font se ressembler tous les plans.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Every plan is counted with the costs and targets of this run, whatever it was made with.</source>
<translation>Chaque plan est évalué avec les coûts et les cibles de cette exécution, quels que soient ceux qui ont servi à le faire.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Overlap</source>
<translation>Recouvrement</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>Parcels to add</source>
<translation>Parcelles à ajouter</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>Parcels allowed</source>
<translation>Parcelles autorisées</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>Step by step</source>
<translation>Palier par palier</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>The last step, with {limit}</source>
<translation>Le dernier palier, avec {limit}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>The sections that follow are of this plan.</source>
<translation>Les sections suivantes portent sur ce plan.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>Best found within the allowance</source>
<translation>Meilleur trouvé dans la marge</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>Best found</source>
<translation>Meilleur trouvé</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>Bound: no plan lies above it</source>
<translation>Borne : aucun plan ne la dépasse</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>Net of boundary</source>
<translation>Net du périmètre</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>Gain</source>
<translation>Gain</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>Best possible</source>
<translation>Meilleur possible</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>Each step is the best plan for its own limit, not an order of purchase: the best 10 parcels need not contain the best 9. The last two columns give the change from the step before.</source>
<translation>Chaque palier est le meilleur plan pour sa propre limite, et non un ordre d’acquisition : les 10 meilleures parcelles ne contiennent pas forcément les 9 meilleures. Les deux dernières colonnes donnent le changement depuis le palier précédent.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>A share is what is held, with the locked-in parcels, as a part of the target, and at most 100%. Each stage keeps all that was bought before it. The best plan for the same money need not: it starts afresh, may take any available parcel, and minds only the targets. The difference is what keeping to the order costs, if the money ends at that stage.</source>
<translation>Une part est ce qui est retenu, parcelles imposées comprises, rapporté à la cible et plafonné à 100 %. Chaque phase garde tout ce qui a été acquis avant elle. Le meilleur plan pour la même somme n’y est pas tenu : il repart de zéro, peut prendre toute parcelle disponible et ne se soucie que des cibles. La différence est ce que coûte le respect de l’ordre, si l’argent s’arrête à cette phase.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Stage by stage</source>
<translation>Phase par phase</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Stage {stage}: {purchase}</source>
<translation>Phase {stage} : {purchase}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Beyond the budgets</source>
<translation>Au-delà des budgets</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Not needed for the targets</source>
<translation>Inutile pour les cibles</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Mean of the best plan found for a stage's money</source>
<translation>Moyenne du meilleur plan trouvé pour la somme d’une phase</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Mean of all targets</source>
<translation>Moyenne de toutes les cibles</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Worst-off</source>
<translation>La moins protégée</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>New spending</source>
<translation>Dépense nouvelle</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Parcels bought</source>
<translation>Parcelles acquises</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Share of the target that is met (%)</source>
<translation>Part de la cible atteinte (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Cost</source>
<translation>Coût</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Spent so far</source>
<translation>Dépense cumulée</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Stage</source>
<translation>Phase</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Mean share</source>
<translation>Part moyenne</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Best plan found</source>
<translation>Meilleur plan trouvé</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Boundary at its end</source>
<translation>Périmètre en fin de phase</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>In an order that minds no shape</source>
<translation>Dans un ordre sans souci de forme</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>None is short</source>
<translation>Aucun déficit</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Rank</source>
<translation>Rang</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>later</source>
<translation>plus tard</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>The shares are those after buying each parcel.</source>
<translation>Les parts sont celles obtenues après l’acquisition de chaque parcelle.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>The order</source>
<translation>L’ordre</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>In the top {share}</source>
<translation>Dans les meilleurs {share}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>The rest</source>
<translation>Le reste</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>The top {top} of the land holds {mean} of each range on average, and at least {worst} of every one.</source>
<translation>Les meilleurs {top} du territoire abritent en moyenne {mean} de chaque aire de répartition, et au moins {worst} de chacune.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>It costs {share} of what all the land would.</source>
<translation>Son coût est de {share} de celui de tout le territoire.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>Each class, with those above it, is a balanced plan for that share of the land.</source>
<translation>Chaque classe, avec celles qui la précèdent, forme un plan équilibré pour cette part du territoire.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>Cells were sorted by what they add for their cost, again and again, until the order settled. A species counts by its weight and by the share of it that is still missing. No bound is claimed.</source>
<translation>Les cellules ont été triées selon leur apport rapporté à leur coût, jusqu’à ce que l’ordre se stabilise. Une espèce compte selon son poids et la part qui en manque encore. Aucune borne n’est annoncée.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>Top share of the land</source>
<translation>Meilleure part du territoire</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>Held on average</source>
<translation>Retenu en moyenne</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>Held of the worst-off</source>
<translation>Retenu pour la moins protégée</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>New cost</source>
<translation>Coût nouveau</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>Land taken at random</source>
<translation>Territoire pris au hasard</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>Percent of the land, the best first</source>
<translation>Pourcentage du territoire, le meilleur d’abord</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>Percent of each range</source>
<translation>Pourcentage de chaque aire</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>What more land holds</source>
<translation>Ce qu’apporte plus de territoire</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>Each range, the worst-off first</source>
<translation>Chaque aire, la moins protégée d’abord</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/zonings.py" />
<source>Share in {zone}</source>
<translation>Part en {zone}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/zonings.py" />
<source>{zone} in every plan</source>
<translation>{zone} dans tous les plans</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/zonings.py" />
<source>The plans differ</source>
<translation>Les plans diffèrent</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/zonings.py" />
<source>Each zoning</source>
<translation>Chaque zonage</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/zonings.py" />
<source>Zone in {plan}</source>
<translation>Zone dans {plan}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/zonings.py" />
<source>Parcels by their zones in {first} and {other}</source>
<translation>Parcelles selon leur zone dans {first} et {other}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/regions.py" />
<source>The region {region} is to have at least {least:n}% and at most {most:n}%. Make the least share no more than the greatest.</source>
<translation>La région {region} doit avoir au moins {least:n} % et au plus {most:n} %. La part minimale ne doit pas dépasser la part maximale.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/regions.py" />
<source>for region {region}</source>
<translation>pour la région {region}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/chances.py" />
<source>A chance of at least</source>
<translation>Probabilité d’au moins</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/chances.py" />
<source>Chance in the plan</source>
<translation>Probabilité dans le plan</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/chances.py" />
<source>With every available parcel</source>
<translation>Avec toutes les parcelles disponibles</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/chances.py" />
<source>Parcels are taken as independent. Where neighbours tend to share a species or to lack it, or share an error of its model, the true chances are lower.</source>
<translation>Les parcelles sont supposées indépendantes. Si des voisines tendent à partager la présence ou l’absence d’une espèce, ou une erreur de son modèle, les vraies probabilités sont plus faibles.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/chances.py" />
<source>The least likely come first.</source>
<translation>Les probabilités les plus faibles viennent en premier.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/chances.py" />
<source>The chance of each species</source>
<translation>La probabilité de chaque espèce</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/futures.py" />
<source>Future</source>
<translation>Futur</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/futures.py" />
<source>Species that fare worst in it</source>
<translation>Espèces dont c’est le pire futur</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/futures.py" />
<source>Met by the plan for {baseline} alone</source>
<translation>Atteintes par le plan fait pour {baseline} seulement</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/futures.py" />
<source>The hardest future is {future}: the most targets are missed in it.</source>
<translation>Le futur le plus difficile est {future} : c’est là que le plus de cibles sont manquées.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/futures.py" />
<source>The hardest future is {future}: the most species have least to spare in it.</source>
<translation>Le futur le plus difficile est {future} : c’est là que le plus d’espèces ont leur plus faible excédent.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/futures.py" />
<source>The easier futures</source>
<translation>Les futurs plus faciles</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/futures.py" />
<source>Future by future</source>
<translation>Futur par futur</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/futures.py" />
<source>no habitat</source>
<translation>pas d’habitat</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/futures.py" />
<source>short</source>
<translation>insuffisant</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/futures.py" />
<source>The chance of each species in each future.</source>
<translation>La probabilité de chaque espèce dans chaque futur.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/futures.py" />
<source>What the plan holds of each species, as a percent of its target in that future.</source>
<translation>Ce que le plan retient de chaque espèce, en pourcentage de sa cible dans ce futur.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/groups.py" />
<source>Group</source>
<translation>Groupe</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/groups.py" />
<source>Met</source>
<translation>Atteintes</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/groups.py" />
<source>Progress before</source>
<translation>Avancement initial</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/groups.py" />
<source>Furthest short</source>
<translation>Plus grand déficit</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/groups.py" />
<source>The worst come first. Progress is the part of a target that is met, and Protected the part of a total that is held, both on average.</source>
<translation>Les moins avancés viennent en premier. L’avancement est la part atteinte d’une cible, et la part protégée la part retenue d’un total, toutes deux en moyenne.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/groups.py" />
<source>Group by group</source>
<translation>Groupe par groupe</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/limits.py" />
<source>Limit on</source>
<translation>Limite sur</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/limits.py" />
<source>Asked for</source>
<translation>Demandé</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/limits.py" />
<source>Of all parcels</source>
<translation>Part de toutes les parcelles</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/limits.py" />
<source>Does it bind?</source>
<translation>Contraignante ?</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/limits.py" />
<source>A limit binds if one more parcel of the median size, or one fewer, would break it.</source>
<translation>Une limite est contraignante si une parcelle de taille médiane, en plus ou en moins, suffirait à l’enfreindre.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/limits.py" />
<source>Limits</source>
<translation>Limites</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/limits.py" />
<source>It is broken</source>
<translation>Enfreinte</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/limits.py" />
<source>Binds</source>
<translation>Contraignante</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/limits.py" />
<source>Has room</source>
<translation>Non contraignante</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/missed.py" />
<source>Worst future</source>
<translation>Pire futur</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/missed.py" />
<source>Where it could be had</source>
<translation>Où en trouver</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/missed.py" />
<source>The weightiest come first, each with the available parcels that would help most.</source>
<translation>Les poids les plus forts viennent en premier, avec les parcelles disponibles les plus utiles.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/missed.py" />
<source>The rarest come first, each with the available parcels that would help most.</source>
<translation>Les plus rares viennent en premier, avec les parcelles disponibles les plus utiles.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/missed.py" />
<source>In no other available parcel</source>
<translation>Dans aucune autre parcelle disponible</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/missed.py" />
<source>Only in locked-out parcels</source>
<translation>Seulement dans des parcelles exclues</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/missed.py" />
<source>{letter} on the map</source>
<translation>{letter} sur la carte</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/missed.py" />
<source>cost {cost:rough}</source>
<translation>coût {cost:rough}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>Protection rises from {before} to {after} of the parcels.</source>
<translation>La protection passe de {before} à {after} des parcelles.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>The reserve has {share} of the parcels.</source>
<translation>La réserve compte {share} des parcelles.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>Protection rises from {before} to {after} of the area.</source>
<translation>La protection passe de {before} à {after} de la surface.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>The reserve protects {share} of the area.</source>
<translation>La réserve protège {share} de la surface.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>The zoning costs {cost}.</source>
<translation>Le zonage coûte {cost}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>The new parcels cost {cost}.</source>
<translation>Les nouvelles parcelles coûtent {cost}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>{share} before</source>
<translation>{share} auparavant</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>beside {count:,} locked in</source>
<translation>imposées en plus : {count:,}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>New parcels</source>
<translation>Nouvelles parcelles</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>boundary of {length}</source>
<translation>périmètre de {length}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>Patches</source>
<translation>Blocs</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>Benefit</source>
<translation>Bénéfice</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>Changes</source>
<translation>Changements</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>locked in</source>
<translation>imposée</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>Row in the list of parcels</source>
<translation>Ligne dans la liste des parcelles</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>Best place for one that is missed</source>
<translation>Meilleur endroit pour une cible manquée</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>From {least:,} to {most} in a parcel</source>
<translation>De {least:,} à {most} par parcelle</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>Kept</source>
<translation>Maintien</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>Dropped</source>
<translation>Retrait</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/parcels.py" />
<source>Kept in alternatives</source>
<translation>Gardée dans les variantes</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/parcels.py" />
<source>Lost without it</source>
<translation>Perte sans elle</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/parcels.py" />
<source>Named under each parcel is what would miss its target without it.</source>
<translation>Sous chaque parcelle figure ce qui manquerait sa cible sans elle.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/parcels.py" />
<source>The parcels</source>
<translation>Les parcelles</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/patches.py" />
<source>Patch</source>
<translation>Bloc</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/patches.py" />
<source>In no other patch</source>
<translation>Dans aucun autre bloc</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/patches.py" />
<source>A patch is a connected piece of the reserve. Those with the most parcels come first.</source>
<translation>Un bloc est une partie de la réserve d’un seul tenant. Ceux qui ont le plus de parcelles viennent en premier.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/patches.py" />
<source>Parcels that meet only at a corner are not connected.</source>
<translation>Des parcelles qui ne se touchent que par un coin ne sont pas connectées.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/patches.py" />
<source>The table of boundaries says which parcels are connected.</source>
<translation>La table des frontières indique quelles parcelles sont connectées.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/patches.py" />
<source>Named under each patch is what no other patch holds.</source>
<translation>Sous chaque bloc figure ce qu’aucun autre n’abrite.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/patches.py" />
<source>The patches</source>
<translation>Les blocs</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/regions.py" />
<source>Share before</source>
<translation>Part initiale</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/regions.py" />
<source>Region</source>
<translation>Région</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/regions.py" />
<source>Share of the region</source>
<translation>Part de la région</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/regions.py" />
<source>Parcels, areas and shares are of the whole reserve, with what is locked in.</source>
<translation>Les parcelles, surfaces et parts sont celles de la réserve entière, parcelles imposées comprises.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/regions.py" />
<source>Shares by region</source>
<translation>Parts par région</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/tree.py" />
<source>The plan is expected to hold {share} of the tree: a length of {score:n} of {whole:n}.</source>
<translation>Le plan devrait retenir {share} de l’arbre : une longueur attendue de {score:n} sur {whole:n}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/tree.py" />
<source>The plan holds {share} of the tree: a length of {score:n} of {whole:n}.</source>
<translation>Le plan retient {share} de l’arbre : une longueur de {score:n} sur {whole:n}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/tree.py" />
<source>That is Faith's phylogenetic diversity, up to the root, of the species found in any parcel.</source>
<translation>C’est la diversité phylogénétique de Faith, jusqu’à la racine, des espèces présentes dans au moins une parcelle.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/tree.py" />
<source>Under this aim the tree measures the plan, but does not steer it.</source>
<translation>Avec cet objectif, l’arbre mesure le plan mais ne l’oriente pas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/tree.py" />
<source>Length</source>
<translation>Longueur</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/tree.py" />
<source>Share of the tree</source>
<translation>Part de l’arbre</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/tree.py" />
<source>Chance of loss</source>
<translation>Probabilité de perte</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/tree.py" />
<source>The branch leads to</source>
<translation>La branche mène à</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/tree.py" />
<source>These branches have the greatest expected loss:</source>
<translation>Ces branches ont la plus forte perte attendue :</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/tree.py" />
<source>These are the longest branches that are lost:</source>
<translation>Voici les plus longues branches perdues :</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/tree.py" />
<source>Evolutionary history</source>
<translation>Histoire évolutive</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>Zone</source>
<translation>Zone</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>Share</source>
<translation>Part</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>Together</source>
<translation>Ensemble</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>What lies in a zone, times the zone's contribution, as a share of the total in all parcels.</source>
<translation>Ce qui se trouve dans une zone, multiplié par sa contribution, en part du total de toutes les parcelles.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>What each zone gives</source>
<translation>Ce qu’apporte chaque zone</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>In the zone</source>
<translation>Dans la zone</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>Is it met?</source>
<translation>Atteinte ?</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>Yes</source>
<translation>Oui</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>No</source>
<translation>Non</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>A zone's own target counts all that lies in the zone, whatever its contribution.</source>
<translation>La cible propre à une zone compte tout ce qui s’y trouve, quelle que soit sa contribution.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>Targets within zones</source>
<translation>Cibles par zone</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>at least {share} in {zone}</source>
<translation>au moins {share} en {zone}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>Use</source>
<translation>Usage</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>Each figure is a share of the use's total. Under each zone is the part that lies there.</source>
<translation>Chaque chiffre est une part du total de l’usage. Sous chaque zone figure la part qui s’y trouve.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>What each use keeps</source>
<translation>Ce que garde chaque usage</translation>
</message>
<message>
<location filename="../hs_algorithm/report/selection.py" />
<source>Alternatives</source>
<translation>Variantes</translation>
</message>
<message>
<location filename="../hs_algorithm/report/selection.py" />
<source>Each is a whole plan: start from the chosen parcels, and make all its swaps.</source>
<translation>Chacune est un plan complet : partez des parcelles retenues et faites tous ses échanges.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/selection.py" />
<source>A parcel that every alternative keeps may still be replaceable.</source>
<translation>Une parcelle gardée par toutes les variantes peut malgré tout être remplaçable.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/selection.py" />
<source>The bound is a limit worked out from the data, which no plan can beat.</source>
<translation>La borne est une limite calculée à partir des données, qu’aucun plan ne peut battre.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/selection.py" />
<source>The chart is of the search without the preference.</source>
<translation>Le graphique porte sur la recherche sans la préférence.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/selection.py" />
<source>Seconds</source>
<translation>Secondes</translation>
</message>
<message>
<location filename="../hs_algorithm/report/selection.py" />
<source>Milliseconds</source>
<translation>Millisecondes</translation>
</message>
<message>
<location filename="../hs_algorithm/report/selection.py" />
<source>Bound</source>
<translation>Borne</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>For that, the plan may be up to {allowance} worse than the best.</source>
<translation>Pour cela, le plan peut être jusqu’à {allowance} moins bon que le meilleur.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The aim is the highest score: the sum of the weights of the targets that are met.</source>
<translation>L’objectif est le score le plus élevé : la somme des poids des cibles atteintes.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Score</source>
<translation>Score</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Score lost</source>
<translation>Score perdu</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>a score of {score:n}</source>
<translation>un score de {score:n}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>{loss:n} in score</source>
<translation>{loss:n} en score</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The score is {score:n} out of {most:n}.</source>
<translation>Le score est de {score:n} sur {most:n}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>the weights of those covered</source>
<translation>poids des cibles atteintes</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The aim is to meet as many targets as possible.</source>
<translation>L’objectif est d’atteindre le plus de cibles possible.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The aim is to cover as many as possible.</source>
<translation>L’objectif est la plus grande couverture possible.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The aim is the most expected species: the sum of their chances, times any weights.</source>
<translation>L’objectif est le plus grand nombre attendu d’espèces : la somme de leurs probabilités, pondérées s’il y a lieu.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Expected score</source>
<translation>Score attendu</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Expected species</source>
<translation>Espèces attendues</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>{score:n} expected species</source>
<translation>{score:n} espèces attendues</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The chances add up to {expected}.</source>
<translation>La somme des probabilités donne {expected}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>the sum of the chances</source>
<translation>somme des probabilités</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The aim is the most evolutionary history: the length of the tree's branches that are held.</source>
<translation>L’objectif est de garder le plus d’histoire évolutive : la longueur des branches retenues de l’arbre.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Phylogenetic diversity</source>
<translation>Diversité phylogénétique</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Branch length lost</source>
<translation>Longueur de branches perdue</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>{share} of the tree</source>
<translation>{share} de l’arbre</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>It is expected to hold {share}.</source>
<translation>Il devrait retenir {share}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>It holds {share}.</source>
<translation>Il retient {share}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>of the tree, as expected</source>
<translation>de l’arbre, en espérance</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>of the tree</source>
<translation>de l’arbre</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The aim is to meet every target at the least cost.</source>
<translation>L’objectif est d’atteindre toutes les cibles au moindre coût.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Extra cost</source>
<translation>Surcoût</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>For that, the plan may cost up to {allowance} more than the cheapest.</source>
<translation>Pour cela, le plan peut coûter jusqu’à {allowance} de plus que le moins cher.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>a cost of {cost}</source>
<translation>un coût de {cost}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>{share} of the new spending</source>
<translation>{share} de la dépense nouvelle</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The aim is to meet every target with the fewest parcels.</source>
<translation>L’objectif est d’atteindre toutes les cibles avec le moins de parcelles.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Extra parcels</source>
<translation>Parcelles en plus</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The aim is to come as close to the targets as possible.</source>
<translation>L’objectif est d’approcher les cibles au plus près.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Targets met, on average (%)</source>
<translation>Atteinte moyenne des cibles (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Extra shortfall</source>
<translation>Déficit en plus</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>{share} of the targets</source>
<translation>{share} des cibles</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>On average, {share} of each target is met.</source>
<translation>En moyenne, chaque cible est atteinte à {share}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The aim is to bring the worst-off as close to its target as possible, and then the others.</source>
<translation>L’objectif est d’approcher au plus près la cible la moins bien atteinte, puis les autres.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Target met for the worst-off (%)</source>
<translation>Cible la moins bien atteinte (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Extra shortfall of the worst-off</source>
<translation>Déficit en plus pour la moins protégée</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>{share} of the target for the worst-off</source>
<translation>{share} de la cible la moins bien atteinte</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The worst-off has {share} of its target.</source>
<translation>La cible la moins bien atteinte l’est à {share}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>of its target</source>
<translation>de sa cible</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>{measure}, with the weighted boundary</source>
<translation>{measure}, avec le périmètre pondéré</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>a value of {value:n}</source>
<translation>une valeur de {value:n}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>{loss:rough} in value</source>
<translation>{loss:rough} en valeur</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The search was cancelled, so repeating it may give another result.</source>
<translation>La recherche a été annulée ; la relancer peut donc donner un autre résultat.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The search reached its time limit, so repeating it may give another result.</source>
<translation>La recherche a atteint sa durée maximale ; la relancer peut donc donner un autre résultat.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>It would be no better, since the proof was complete.</source>
<translation>Il ne serait pas meilleur, car la preuve était complète.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>A longer one may find a better plan or, by the default method, a proof.</source>
<translation>Une recherche plus longue peut trouver un meilleur plan ou, avec la méthode par défaut, une preuve.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>A larger allowance (ALLOWANCE) leaves room for some.</source>
<translation>Une marge plus grande (ALLOWANCE) en permettrait.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>No alternative exists with these settings.</source>
<translation>Aucune variante n’existe avec ces réglages.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>No alternative was found, though some may exist.</source>
<translation>Aucune variante n’a été trouvée, mais il peut en exister.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>All are within the allowance, and the most preferred come first.</source>
<translation>Toutes restent dans la marge, et celles qui répondent le mieux à la préférence viennent en premier.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>{count:,} alternatives were found.</source>
<extracomment>For one: {count:,} alternative was found.</extracomment>
<translation>
<numerusform>{count:,} variante a été trouvée.</numerusform>
<numerusform>{count:,} variantes ont été trouvées.</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>{count:,} of the {asked:,} alternatives asked for were found.</source>
<extracomment>For one: {count:,} of the {asked:,} alternatives asked for was found.</extracomment>
<translation>
<numerusform>{count:,} des {asked:,} variantes demandées a été trouvée.</numerusform>
<numerusform>{count:,} des {asked:,} variantes demandées ont été trouvées.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>No more exist with these settings.</source>
<translation>Il n’en existe pas d’autre avec ces réglages.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>More may exist.</source>
<translation>Il peut en exister d’autres.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The tolerance has no effect: with a preference, alternatives are those within the allowance.</source>
<translation>La tolérance est sans effet : avec une préférence, les variantes sont les plans qui restent dans la marge.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The tolerance of {tolerance:n} lets an alternative be worse by {loss}.</source>
<translation>La tolérance de {tolerance:n} permet à une variante d’être moins bonne de {loss}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>To measure it on what is new alone, turn on TOLERANCE_ON_NEW.</source>
<translation>Pour ne la mesurer que sur ce qui est nouveau, activez TOLERANCE_ON_NEW.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>Try a tolerance (TOLERANCE) of {tolerance:n}, which lets an alternative be worse by {loss}.</source>
<translation>Essayez une tolérance (TOLERANCE) de {tolerance:n}, qui permet à une variante d’être moins bonne de {loss}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>{cost} of the budget is left over.</source>
<translation>Il reste {cost} sur le budget.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>Some parcels are left over.</source>
<translation>Toutes les parcelles autorisées ne sont pas utilisées.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>A target counts for nothing here until all of it is met. To make progress count, run "Get closest to the targets within a budget" (hsreserve:minimumshortfall).</source>
<translation>Ici, une cible ne compte que si elle est entièrement atteinte. Pour que l’avancement compte, lancez « Approcher les cibles dans un budget donné » (hsreserve:minimumshortfall).</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>Change it, or prefer a compact reserve (PREFER) with an allowance, which needs no weight.</source>
<translation>Modifiez-le, ou préférez une réserve compacte (PREFER) avec une marge, ce qui ne demande aucun poids.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The boundary weight is so large that every available parcel is selected.</source>
<translation>Le poids du périmètre est si grand que toutes les parcelles disponibles sont sélectionnées.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The boundary weight is so large that little but the boundary counts: {taken:,} of the {free:,} available parcels are selected.</source>
<translation>Le poids du périmètre est si grand que le reste ne compte presque plus : {taken:,} des {free:,} parcelles disponibles sont sélectionnées.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The boundary weight is so large that no parcel is worth its boundary.</source>
<translation>Le poids du périmètre est si grand qu’aucune parcelle ne vaut son périmètre.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The boundary weight is so small that it does little but break ties.</source>
<translation>Le poids du périmètre est si petit qu’il ne fait guère que départager les ex æquo.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The budget buys no parcel: the cheapest that holds anything costs {cost}.</source>
<translation>Le budget ne permet d’acquérir aucune parcelle : la moins chère qui abrite quelque chose coûte {cost}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>No parcel is selected: the limits and locks allow at most {most}, and a patch must have {least}. Lower the least patch area (MIN_PATCH_KM2), or allow more land.</source>
<translation>Aucune parcelle n’est sélectionnée : les limites et les verrous permettent au plus {most}, et un bloc doit avoir {least}. Réduisez la surface minimale des blocs (MIN_PATCH_KM2), ou autorisez plus de surface.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>No parcel is added: nothing can be gained within the limits and the rules on patches.</source>
<translation>Aucune parcelle n’est ajoutée : aucun gain n’est possible dans les limites et les règles sur les blocs.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>No parcel is added: no gain was found within the limits and the rules on patches.</source>
<translation>Aucune parcelle n’est ajoutée : aucun gain n’a été trouvé dans les limites et les règles sur les blocs.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>Raise a limit, or ease a rule.</source>
<translation>Relevez une limite, ou assouplissez une règle.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>It already covers all that can be covered.</source>
<translation>Elle couvre déjà tout ce qui peut l’être.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The preference gave up {parcels}.</source>
<translation>La préférence a fait renoncer à {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The search was cut short.</source>
<translation>La recherche a été écourtée.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>No further parcel was found to improve it within the limits and rules.</source>
<translation>Aucune autre parcelle n’a été trouvée pour l’améliorer dans les limites et les règles.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The selection uses {used:,} of the {count:,} parcels allowed.</source>
<extracomment>For one: The selection uses {used:,} of the {count:,} parcel allowed.</extracomment>
<translation>
<numerusform>La sélection utilise {used:,} sur {count:,} parcelle autorisée.</numerusform>
<numerusform>La sélection utilise {used:,} sur {count:,} parcelles autorisées.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>{name} ({held:n} of {target:n})</source>
<translation>{name} ({held:n} sur {target:n})</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The limits let few targets be met. These fall short: {names}. To learn what meeting every target takes, run "Meet every target at the least cost" (hsreserve:minimumset).</source>
<translation>Les limites ne permettent d’atteindre que peu de cibles. Celles-ci sont manquées : {names}. Pour savoir ce qu’il faudrait pour toutes les atteindre, lancez « Atteindre toutes les cibles au moindre coût » (hsreserve:minimumset).</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/certainty.py" />
<source>Proven the best</source>
<translation>Optimum prouvé</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/certainty.py" />
<source>Within {gap} of the best possible</source>
<translation>À {gap} au plus du meilleur possible</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/certainty.py" />
<source>Not proven</source>
<translation>Non prouvé</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/certainty.py" />
<source>No plan does better under the same limits and rules.</source>
<translation>Aucun plan ne fait mieux avec les mêmes limites et règles.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/certainty.py" />
<source>Under the same limits and rules, no plan can be better by more than {gain}.</source>
<translation>Avec les mêmes limites et règles, aucun plan ne peut gagner plus de {gain}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/certainty.py" />
<source>This is the best plan found. The search found no useful bound on how much better one could be.</source>
<translation>C’est le meilleur plan trouvé. La recherche n’a pas trouvé de borne utile sur le gain encore possible.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/certainty.py" />
<source>The search found no useful bound on what the allowance could buy.</source>
<translation>La recherche n’a pas trouvé de borne utile sur ce que la marge pourrait apporter.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/certainty.py" />
<source>The allowance is measured from the best plan, which is proven.</source>
<translation>La marge est mesurée à partir du meilleur plan, qui est prouvé.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/certainty.py" />
<source>The allowance is measured from a plan that is within {gain} of the best.</source>
<translation>La marge est mesurée à partir d’un plan situé à {gain} au plus du meilleur.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/certainty.py" />
<source>The allowance is measured from the best plan found, which is not proven the best.</source>
<translation>La marge est mesurée à partir du meilleur plan trouvé, qui n’est pas prouvé optimal.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>The best plan found has a boundary of {outline}. No plan was found that gives up a little for a shorter one.</source>
<translation>Le meilleur plan trouvé a un périmètre de {outline}. Aucun plan n’a été trouvé qui le raccourcisse contre une petite concession.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>For a price of {loss}, the boundary falls by {saving}: from {before} to {after}.</source>
<translation>Pour un prix de {loss}, le périmètre diminue de {saving} : de {before} à {after}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>That plan has {fewer} instead of {more:,}.</source>
<translation>Ce plan a {fewer} au lieu de {more:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>No plan has a shorter boundary than one of these without giving up more.</source>
<translation>Aucun plan n’a un périmètre plus court que l’un de ceux-ci sans concéder davantage.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>{count:,} plans of {plans:,} may not be the most compact for their price.</source>
<extracomment>For one: {count:,} plan of {plans:,} may not be the most compact for its price.</extracomment>
<translation>
<numerusform>{count:,} plan sur {plans:,} n’est peut-être pas le plus compact pour son prix.</numerusform>
<numerusform>{count:,} plans sur {plans:,} ne sont peut-être pas les plus compacts pour leur prix.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>More compact plans may exist at these prices.</source>
<translation>Des plans plus compacts peuvent exister à ces prix.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>The search found no useful bound on how much shorter every boundary could be.</source>
<translation>La recherche n’a pas trouvé de borne utile sur la réduction encore possible de chaque périmètre.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>No boundary is more than {gap} over the least possible.</source>
<translation>Aucun périmètre ne dépasse de plus de {gap} le minimum possible.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>Plans {plans} shorten the boundary by taking less land.</source>
<extracomment>For one: Plan {plans} shortens the boundary by taking less land.</extracomment>
<translation>
<numerusform>Le plan {plans} raccourcit le périmètre en prenant moins de surface.</numerusform>
<numerusform>Les plans {plans} raccourcissent le périmètre en prenant moins de surface.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>To join up the parcels instead, limit the number of patches (MAX_PATCHES).</source>
<translation>Pour plutôt relier les parcelles, limitez le nombre de blocs (MAX_PATCHES).</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>The best found for the aim: {outline}</source>
<translation>Le meilleur trouvé pour l’objectif : {outline}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>For a price of {loss}: {outline}</source>
<translation>Pour un prix de {loss} : {outline}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>Coverage rises from {first} with {start}, up to {last} with {end}.</source>
<translation>La couverture passe de {first} avec {start} à {last} avec {end}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>It does not rise at later steps.</source>
<translation>Elle n’augmente plus aux paliers suivants.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>Coverage is {first} with {start}.</source>
<translation>Avec {start}, la couverture atteint {first}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>Every step is proven the best possible.</source>
<translation>Chaque palier est un optimum prouvé.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>{count:,} steps of {steps:,} are not proven the best.</source>
<extracomment>For one: {count:,} step of {steps:,} is not proven the best.</extracomment>
<translation>
<numerusform>{count:,} palier sur {steps:,} n’est pas prouvé optimal.</numerusform>
<numerusform>{count:,} paliers sur {steps:,} ne sont pas prouvés optimaux.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>No step could gain more than {gain}.</source>
<translation>Aucun palier ne pourrait gagner plus de {gain}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>That is before the allowance, within which a plan may come closer to what you prefer.</source>
<translation>Cela s’entend avant la marge, dans laquelle un plan peut se rapprocher de votre préférence.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>The {count:,} steps up to {limit} have no plan.</source>
<extracomment>For one: The first step, with {limit}, has no plan.</extracomment>
<translation>
<numerusform>Le premier palier, avec {limit}, n’a pas de plan.</numerusform>
<numerusform>Les {count:,} paliers jusqu’à {limit} n’ont pas de plan.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>Every step is also limited to {limit}.</source>
<translation>Chaque palier est aussi limité à {limit}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>No plan with {limit}</source>
<translation>Aucun plan avec {limit}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>{reached} with {limit}</source>
<translation>{reached} avec {limit}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>a budget of {cost}</source>
<translation>un budget de {cost}</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>{count:n} added parcels</source>
<extracomment>For one: {count:n} added parcel</extracomment>
<translation>
<numerusform>{count:n} parcelle ajoutée</numerusform>
<numerusform>{count:n} parcelles ajoutées</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>The plans hold the same {parcels}.</source>
<translation>Les plans retiennent les mêmes parcelles ({parcels}).</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>The zonings differ in {differing:,} of {parcels}.</source>
<translation>Les zonages diffèrent pour {differing:,} sur {parcels}.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>The plans share {count:,} new parcels and differ in {differing:,}.</source>
<extracomment>For one: The plans share {count:,} new parcel and differ in {differing:,}.</extracomment>
<translation>
<numerusform>Les plans ont {count:,} nouvelle parcelle en commun et diffèrent sur {differing:,}.</numerusform>
<numerusform>Les plans ont {count:,} nouvelles parcelles en commun et diffèrent sur {differing:,}.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>The plans share {parcels} and differ in {differing:,}.</source>
<translation>Les plans ont {parcels} en commun et diffèrent sur {differing:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>{plan} covers {covered} more.</source>
<translation>{plan} couvre {covered} de plus.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>{plan} covers {covered} fewer.</source>
<translation>{plan} couvre {covered} de moins.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>Both cover {covered}.</source>
<translation>Les deux couvrent {covered}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>{plan} costs {cost} more.</source>
<translation>{plan} coûte {cost} de plus.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>{plan} costs {cost} less.</source>
<translation>{plan} coûte {cost} de moins.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>They cost the same.</source>
<translation>Ils ont le même coût.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>They cover {some} of {all}.</source>
<translation>Ils couvrent {some} sur {all}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>They spend {cost}.</source>
<translation>Leur dépense : {cost}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>{plan} breaks the limit on {name}: it has {used}, and {asked} is asked for.</source>
<translation>{plan} enfreint la limite sur {name} : sa valeur est de {used}, alors qu’il faut {asked}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>{plan} lacks locked-in parcels, and is counted as it is: {ids}.</source>
<translation>Il manque des parcelles imposées à {plan}, qui est évalué tel quel : {ids}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>{plan} holds locked-out parcels, and is counted as it is: {ids}.</source>
<translation>{plan} contient des parcelles exclues, et est évalué tel quel : {ids}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>Fills a region's share or a limit</source>
<translation>Complète la part d’une région ou une limite</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>Adds to the benefit</source>
<translation>Ajoute au bénéfice</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>The value (VALUE) of {value:n} is {measure}, with the weight of {weight:n} times the boundary of {length} counted against it.</source>
<translation>La valeur (VALUE) de {value:n} correspond à {measure}, avec en pénalité le poids de {weight:n} multiplié par le périmètre de {length}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>If the weight was meant for a least-cost plan, choose that aim (OBJECTIVE): the value is then {value:n}.</source>
<translation>Si le poids était prévu pour un plan au moindre coût, choisissez cet objectif (OBJECTIVE) : la valeur est alors de {value:n}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>On average the reserve meets {share} of a target, with {counting:,} of its {parcels}.</source>
<translation>En moyenne, la réserve atteint {share} d’une cible, grâce à {counting:,} sur {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>Parcels that each add nothing to the others</source>
<translation>Parcelles dont chacune n’ajoute rien aux autres</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>{kind} ({count:,}): {ids}.</source>
<translation>{kind} ({count:,}) : {ids}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>With as many parcels</source>
<translation>Avec autant de parcelles</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>With the same money</source>
<translation>Avec la même somme</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>The cheapest that meets as much</source>
<translation>Le moins cher à résultat égal</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>A plan that meets as much of every target saves {saving}.</source>
<translation>Un plan qui atteint autant de chaque cible économise {saving}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>No cheaper plan was found that meets as much of every target.</source>
<translation>Aucun plan moins cher n’a été trouvé qui atteigne autant de chaque cible.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>That is proven the best.</source>
<translation>C’est un optimum prouvé.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>Another might gain up to {gain} on the best known.</source>
<translation>Un autre pourrait gagner jusqu’à {gain} sur le meilleur connu.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>The best plan found reaches {reached}, a gain of {gain}.</source>
<translation>Le meilleur plan trouvé atteint {reached}, soit un gain de {gain}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>No better plan was found.</source>
<translation>Aucun meilleur plan n’a été trouvé.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>No better one exists under the same rules.</source>
<translation>Il n’en existe pas de meilleur avec les mêmes règles.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>Within the allowance, the preferred plan covers {covered}.</source>
<translation>Dans la marge, le plan préféré couvre {covered}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>That plan has a boundary of {outline}.</source>
<translation>Ce plan a un périmètre de {outline}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>Compactness.</source>
<translation>La compacité.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>It was not asked for, so parcels may lie far apart.</source>
<translation>Elle n’a pas été demandée ; les parcelles peuvent donc être très dispersées.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>Movement.</source>
<translation>Les déplacements.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>Neighbours count as connected. Whether anything can spread between them is not known.</source>
<translation>Les voisines comptent comme connectées. On ne sait pas si les espèces peuvent passer de l’une à l’autre.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>Costs are taken as given. Whether an owner will sell is not known.</source>
<translation>Les coûts sont pris tels quels. On ne sait pas si un propriétaire acceptera de vendre.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>No costs were given, so dear land counts the same as cheap land.</source>
<translation>Aucun coût n’a été donné : un terrain cher compte donc autant qu’un terrain bon marché.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>Survival.</source>
<translation>La survie.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>What is protected may be too little to last, even if it counts as covered.</source>
<translation>Ce qui est protégé peut être trop peu pour durer, même s’il compte comme couvert.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>Gaps in the data.</source>
<translation>Les lacunes des données.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>What was not recorded in a parcel is taken to be absent from it.</source>
<translation>Ce qui n’a pas été relevé dans une parcelle en est supposé absent.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>Change.</source>
<translation>Le changement.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>Threats and climate play no part, beyond what the data say of them.</source>
<translation>Les menaces et le climat n’interviennent pas, au-delà de ce qu’en disent les données.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>Price.</source>
<translation>Le prix.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>People.</source>
<translation>Les populations.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>Other uses, and people's rights, enter only through costs, locks and limits.</source>
<translation>Les autres usages et les droits des personnes n’interviennent que par les coûts, les verrous et les limites.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>{parcels} for {cost}</source>
<translation>{parcels} pour {cost}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>The budgets do not reach the first parcel.</source>
<translation>Les budgets ne suffisent pas pour la première parcelle.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>No parcel brings a target closer.</source>
<translation>Aucune parcelle ne rapproche d’une cible.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>The mean share of the targets that is met stays at {share}.</source>
<translation>L’atteinte moyenne des cibles reste à {share}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>Stage {stage} buys {purchase}, and takes the mean share of the targets that is met from {before} to {after}.</source>
<translation>La phase {stage} acquiert {purchase}, et fait passer l’atteinte moyenne des cibles de {before} à {after}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>All stages together buy {purchase}, and reach {share}.</source>
<translation>Ensemble, les phases acquièrent {purchase}, et atteignent {share}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>The allowance leaves stage {stage} no more compact.</source>
<translation>La marge ne rend pas la phase {stage} plus compacte.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>With an allowance of {allowance}, stage {stage} leaves a boundary of {own}, against {plain} in an order that minds no shape.</source>
<translation>Avec une marge de {allowance}, la phase {stage} laisse un périmètre de {own}, contre {plain} dans un ordre sans souci de forme.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>Keeping to this order costs nothing: at no stage does any plan do better for the same money.</source>
<translation>Suivre cet ordre ne coûte rien : à aucune phase un plan ne fait mieux pour la même somme.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>No plan can be more than {lead} ahead at any stage.</source>
<translation>À aucune phase un plan ne peut avoir plus de {lead} d’avance.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>No plan was found that does better than a stage for the same money.</source>
<translation>Aucun plan n’a été trouvé qui fasse mieux qu’une phase pour la même somme.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>Keeping to this order costs most at stage {stage}, where the best plan found for the same money is {lead} ahead.</source>
<translation>Suivre cet ordre coûte le plus à la phase {stage}, où le meilleur plan trouvé pour la même somme a {lead} d’avance.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>No plan can be further ahead.</source>
<translation>Aucun plan ne peut avoir plus d’avance.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>Each stage is the most compact purchase that was found within the allowance, given the stages before it. Within a stage, the parcels that gain most for their cost come first. The order is not proven the best.</source>
<translation>Chaque phase est l’acquisition la plus compacte trouvée dans la marge, compte tenu des phases précédentes. Dans une phase, les parcelles au meilleur rapport gain/coût viennent en premier. L’ordre n’est pas prouvé optimal.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>The reserve at the end was chosen first, under every rule. Each stage is the part of it that comes closest to the targets under the ceilings and the patch rules, given the stages before it. The order is not proven the best.</source>
<translation>La réserve finale a été choisie d’abord, selon toutes les règles. Chaque phase en est la partie qui approche le plus les cibles en respectant les plafonds et les règles sur les blocs, compte tenu des phases précédentes. L’ordre n’est pas prouvé optimal.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>The order seeks the highest mean share over the whole curve.</source>
<translation>L’ordre vise la plus forte part moyenne sur l’ensemble de la courbe.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>No other order of these parcels does better.</source>
<translation>Aucun autre ordre de ces parcelles ne fait mieux.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>Over the whole curve, it is at least as good as always buying the best value next.</source>
<translation>Sur l’ensemble de la courbe, il vaut au moins celui qui prend toujours le meilleur rapport gain/coût.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>It is not proven the best.</source>
<translation>Il n’est pas prouvé optimal.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>The time limit cut the ordering short. Every parcel has a rank, but a longer run may find a better order.</source>
<translation>La durée maximale a écourté le classement. Chaque parcelle a un rang, mais une exécution plus longue peut trouver un meilleur ordre.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>No stage is much more compact than in an order that minds no shape. Give a larger allowance or more time, or make a compact plan first and order its parcels.</source>
<translation>Aucune phase n’est beaucoup plus compacte que dans un ordre sans souci de forme. Donnez plus de marge ou de temps, ou faites d’abord un plan compact puis ordonnez ses parcelles.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>The budgets end {count:,} parcels before the targets stop gaining. Those would cost {cost} more.</source>
<extracomment>For one: The budgets end {count:,} parcel before the targets stop gaining. It would cost {cost} more.</extracomment>
<translation>
<numerusform>Les budgets s’épuisent alors que {count:,} parcelle ferait encore progresser les cibles. Elle coûterait {cost} de plus.</numerusform>
<numerusform>Les budgets s’épuisent alors que {count:,} parcelles feraient encore progresser les cibles. Elles coûteraient {cost} de plus.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>Stage {stage} buys nothing: no gain that it can afford keeps the rules.</source>
<translation>La phase {stage} n’acquiert rien : aucun gain à sa portée ne respecte les règles.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>Stage {stage} buys nothing: the next parcel, {parcel}, costs {cost}. Its money carries over.</source>
<translation>La phase {stage} n’acquiert rien : la parcelle suivante, {parcel}, coûte {cost}. Son budget est reporté.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>With no new parcel, the {count:,} locked in cover {covered}.</source>
<extracomment>For one: With no new parcel, the {count:,} locked in covers {covered}.</extracomment>
<translation>
<numerusform>Sans nouvelle parcelle, {count:,} parcelle imposée couvre {covered}.</numerusform>
<numerusform>Sans nouvelle parcelle, {count:,} parcelles imposées couvrent {covered}.</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>{count:,} new parcels costing {cost} and the {locked:,} locked in together cover {covered}.</source>
<extracomment>For one: {count:,} new parcel costing {cost} and the {locked:,} locked in together cover {covered}.</extracomment>
<translation>
<numerusform>{count:,} nouvelle parcelle coûtant {cost} et les parcelles imposées ({locked:,}) couvrent ensemble {covered}.</numerusform>
<numerusform>{count:,} nouvelles parcelles coûtant {cost} et les parcelles imposées ({locked:,}) couvrent ensemble {covered}.</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>{count:,} new parcels and the {locked:,} locked in together cover {covered}.</source>
<extracomment>For one: {count:,} new parcel and the {locked:,} locked in together cover {covered}.</extracomment>
<translation>
<numerusform>{count:,} nouvelle parcelle et les parcelles imposées ({locked:,}) couvrent ensemble {covered}.</numerusform>
<numerusform>{count:,} nouvelles parcelles et les parcelles imposées ({locked:,}) couvrent ensemble {covered}.</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>{count:,} parcels costing {cost} cover {covered}.</source>
<extracomment>For one: {count:,} parcel costing {cost} covers {covered}.</extracomment>
<translation>
<numerusform>{count:,} parcelle coûtant {cost} couvre {covered}.</numerusform>
<numerusform>{count:,} parcelles coûtant {cost} couvrent {covered}.</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>{count:,} parcels cover {covered}.</source>
<extracomment>For one: {count:,} parcel covers {covered}.</extracomment>
<translation>
<numerusform>{count:,} parcelle couvre {covered}.</numerusform>
<numerusform>{count:,} parcelles couvrent {covered}.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>The reserve has {patches} and a boundary of {length}.</source>
<translation>La réserve a {patches} et un périmètre de {length}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>With the weighted boundary, its value is {value:n}.</source>
<translation>Avec le périmètre pondéré, sa valeur est de {value:n}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>Against the previous plan: {changes}.</source>
<translation>Par rapport au plan précédent : {changes}.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>{count:,} parcels in another zone</source>
<extracomment>For one: {count:,} parcel in another zone</extracomment>
<translation>
<numerusform>{count:,} parcelle dans une autre zone</numerusform>
<numerusform>{count:,} parcelles dans une autre zone</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>{kept:,} kept, {added:,} added, {dropped:,} dropped</source>
<translation>gardées {kept:,}, ajoutées {added:,}, retirées {dropped:,}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>The changes cost {cost}.</source>
<translation>Les changements coûtent {cost}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>The changes save {cost}.</source>
<translation>Les changements économisent {cost}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>A compact reserve is preferred.</source>
<translation>La préférence va à une réserve compacte.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>Within {gap} of the most compact possible</source>
<translation>Le plus compact possible, à {gap} près</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>No plan within the allowance has less boundary.</source>
<translation>Aucun plan dans la marge n’a un périmètre plus court.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>Its boundary is at most {gap} over the least that the allowance permits.</source>
<translation>Son périmètre dépasse de {gap} au plus le minimum que permet la marge.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>The allowance cut the boundary by too little to show. An allowance of 0 avoids its price.</source>
<translation>La marge a trop peu réduit le périmètre pour que cela se voie. Une marge de 0 en évite le prix.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>The allowance cut the boundary from {before} to {after}.</source>
<translation>La marge a ramené le périmètre de {before} à {after}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>The fewest changes to the previous plan are preferred.</source>
<translation>La préférence va au moins de changements possible par rapport au plan précédent.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>Within {gap} of the fewest changes possible</source>
<translation>À {gap} au plus du minimum de changements</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>No plan within the allowance has fewer changes.</source>
<translation>Aucun plan dans la marge ne fait moins de changements.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>Any plan within the allowance makes at least {count:,} changes.</source>
<extracomment>For one: Any plan within the allowance makes at least {count:,} change.</extracomment>
<translation>
<numerusform>Tout plan dans la marge fait au moins {count:,} changement.</numerusform>
<numerusform>Tout plan dans la marge fait au moins {count:,} changements.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>The allowance cut the changes from {before:,} to {after:,}.</source>
<translation>La marge a ramené les changements de {before:,} à {after:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>benefit</source>
<translation>bénéfice</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>The plan with the most {benefit} is preferred.</source>
<translation>La préférence va au plan qui a le plus de {benefit}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>Within {gap} of the most {benefit} possible</source>
<translation>À {gap} au plus du maximum de {benefit}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>No plan within the allowance has more {benefit}.</source>
<translation>Aucun plan dans la marge n’a plus de {benefit}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>Its {benefit} is at most {gap} under the most that the allowance permits.</source>
<translation>Son total de {benefit} est inférieur de {gap} au plus au maximum que permet la marge.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>The allowance raised {benefit} from {before} to {after}.</source>
<translation>La marge a porté le total de {benefit} de {before} à {after}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>It is locked in.</source>
<translation>Elle est imposée.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>No plan exists without it.</source>
<translation>Aucun plan n’existe sans elle.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>No plan without it was found, though one may exist.</source>
<translation>Aucun plan n’a été trouvé sans elle, mais il peut en exister un.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>Stand-ins: {ids}.</source>
<translation>Remplaçantes : {ids}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>It can be replaced at no loss.</source>
<translation>Elle peut être remplacée sans perte.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>{measure} without it: {loss}.</source>
<translation>{measure} sans elle : {loss}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>Needed in every plan</source>
<translation>Nécessaire à tout plan</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>Replacement found, at a loss</source>
<translation>Remplacement trouvé, avec perte</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>The plan has no parcel to replace, other than any that are locked in.</source>
<translation>Le plan n’a aucune parcelle à remplacer, hormis d’éventuelles parcelles imposées.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>Any one of the {count:,} chosen parcels can be replaced.</source>
<extracomment>For one: The {count:,} chosen parcel can be replaced.</extracomment>
<translation>
<numerusform>{count:,} parcelle est retenue, et elle peut être remplacée.</numerusform>
<numerusform>N’importe laquelle des {count:,} parcelles retenues peut être remplacée.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>For {parcels}, the best replacement found brings a loss.</source>
<translation>Pour {parcels}, le meilleur remplacement trouvé entraîne une perte.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>Of {chosen} chosen, {count:,} are proven to be needed in every plan.</source>
<extracomment>For one: Of {chosen} chosen, {count:,} is proven to be needed in every plan.</extracomment>
<translation>
<numerusform>Sur la sélection ({chosen}), il est prouvé que {count:,} est nécessaire à tout plan.</numerusform>
<numerusform>Sur la sélection ({chosen}), il est prouvé que {count:,} sont nécessaires à tout plan.</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>parcels {ids}</source>
<extracomment>For one: parcel {ids}</extracomment>
<translation>
<numerusform>parcelle {ids}</numerusform>
<numerusform>parcelles {ids}</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>{kind}: {parcels}.</source>
<translation>{kind} : {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>The greatest loss found is for parcel {parcel}.</source>
<translation>La plus forte perte trouvée concerne la parcelle {parcel}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>The loss is not proven for {parcels}: {ids}. Each lies between the least possible and what was found. A longer time limit may narrow that.</source>
<translation>La perte n’est pas prouvée pour {parcels} : {ids}. Chacune se situe entre le minimum possible et la valeur trouvée. Une durée maximale plus longue peut resserrer cette fourchette.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>There was no time to look for the stand-ins of {parcels}.</source>
<translation>Le temps a manqué pour chercher les remplaçantes de {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>Each plan without one parcel is proven the best possible.</source>
<translation>Chaque plan privé d’une parcelle est un optimum prouvé.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>The stand-ins are too many to list. All are counted, and the cheapest are listed.</source>
<translation>Les remplaçantes sont trop nombreuses pour être listées. Toutes sont comptées, et les moins chères sont listées.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>A negative loss means that a better plan was found without the parcel.</source>
<translation>Une perte négative signifie qu’un meilleur plan a été trouvé sans la parcelle.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>Losses count from the best plan with no preference, and leave out the allowance.</source>
<translation>Les pertes se comptent à partir du meilleur plan sans préférence, hors marge.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>The rule is “{name}”, with these thresholds. {thresholds}.</source>
<translation>La règle est « {name} », avec ces seuils. {thresholds}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>The targets follow a rule, which is given with the question in full.</source>
<translation>Les cibles suivent une règle, donnée avec la question complète.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>The targets follow the rule {rule}.</source>
<translation>Les cibles suivent la règle {rule}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>The target is one occurrence of {each}.</source>
<translation>La cible est une occurrence de {each}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>The target is {amount} for {each}.</source>
<translation>La cible est de {amount} pour {each}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>The target is to protect {share} of {each}.</source>
<translation>La cible est de protéger {share} de {each}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>Every target is met.</source>
<translation>Toutes les cibles sont atteintes.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>{count:,} of the {total:,} targets are met.</source>
<extracomment>For one: {count:,} of the {total:,} targets is met.</extracomment>
<translation>
<numerusform>{count:,} cible sur {total:,} est atteinte.</numerusform>
<numerusform>{count:,} cibles sur {total:,} sont atteintes.</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>{count:,} targets were first lowered to what is available.</source>
<extracomment>For one: {count:,} target was first lowered to what is available.</extracomment>
<translation>
<numerusform>{count:,} cible a d’abord été ramenée à ce qui est disponible.</numerusform>
<numerusform>{count:,} cibles ont d’abord été ramenées à ce qui est disponible.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>The limit is {parcels}.</source>
<translation>La limite est de {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>The budget is {cost}.</source>
<translation>Le budget est de {cost}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>What is locked in comes on top of that.</source>
<translation>Les parcelles imposées s’y ajoutent.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>What is locked in counts toward that.</source>
<translation>Les parcelles imposées y sont comprises.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>The limit on {name} is {asked}.</source>
<translation>La limite sur {name} est : {asked}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>More limits follow this sheet.</source>
<translation>D’autres limites figurent après cette page.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>{count:,} parcels are locked out.</source>
<extracomment>For one: {count:,} parcel is locked out.</extracomment>
<translation>
<numerusform>{count:,} parcelle est exclue.</numerusform>
<numerusform>{count:,} parcelles sont exclues.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>The regions have shares of their own to keep to.</source>
<translation>Les régions ont leurs propres parts à respecter.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>Of each region, {share} is to be protected.</source>
<translation>Dans chaque région, il faut protéger {share}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>The reserve may have at most {patches}.</source>
<translation>La réserve peut avoir au plus {patches}.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>At most {count:,} patches may be new.</source>
<extracomment>For one: At most {count:,} patch may be new.</extracomment>
<translation>
<numerusform>Il peut y avoir au plus {count:,} nouveau bloc.</numerusform>
<numerusform>Il peut y avoir au plus {count:,} nouveaux blocs.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>A patch must have an area of {area:n} or more.</source>
<translation>Un bloc doit avoir une surface d’au moins {area:n}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>Boundary counts against a plan, with a weight of {weight:n}.</source>
<translation>Le périmètre pénalise un plan, avec un poids de {weight:n}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan is one that the search was given to start from.</source>
<translation>Le meilleur plan est l’un de ceux fournis comme point de départ à la recherche.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan followed from simplifying the problem.</source>
<translation>Le meilleur plan découle de la simplification du problème.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan was found by taking the best value next.</source>
<translation>Le meilleur plan a été trouvé en prenant chaque fois le meilleur rapport gain/coût.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan was found by rounding the linear relaxation.</source>
<translation>Le meilleur plan a été trouvé en arrondissant la relaxation linéaire.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan was improvised from the harmony memory.</source>
<translation>Le meilleur plan a été improvisé à partir de la mémoire d’harmonies.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan was found by merging plans from the harmony memory.</source>
<translation>Le meilleur plan a été trouvé en fusionnant des plans de la mémoire d’harmonies.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan was found by a large neighbourhood search.</source>
<translation>Le meilleur plan a été trouvé par une recherche à grand voisinage.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan was found by reworking a window of the map.</source>
<translation>Le meilleur plan a été trouvé en remaniant une fenêtre de la carte.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan was found by annealing.</source>
<translation>Le meilleur plan a été trouvé par recuit simulé.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan was found by branch and bound.</source>
<translation>Le meilleur plan a été trouvé par séparation et évaluation.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan was found by listing the candidates.</source>
<translation>Le meilleur plan a été trouvé en énumérant les candidats.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan was found by swapping parcels.</source>
<translation>Le meilleur plan a été trouvé en échangeant des parcelles.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The search stopped once the answer was proven.</source>
<translation>La recherche s’est arrêtée une fois la réponse prouvée.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The search stopped when it could find nothing better.</source>
<translation>La recherche s’est arrêtée faute de trouver mieux.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The search stopped at its last iteration.</source>
<translation>La recherche s’est arrêtée à sa dernière itération.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>That was at iteration {iteration:,}.</source>
<translation>C’était à l’itération {iteration:,}.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/terms.py" />
<source>{count:n} percentage points</source>
<extracomment>For one: {count:n} percentage point</extracomment>
<translation>
<numerusform>{count:n} point de pourcentage</numerusform>
<numerusform>{count:n} points de pourcentage</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/terms.py" />
<source>{length} in {patches}</source>
<translation>{length} en {patches}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/trade_offs.py" />
<source>The preference bought nothing: the best plan found without it was kept.</source>
<translation>La préférence n’a rien apporté : le meilleur plan trouvé sans elle a été gardé.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/trade_offs.py" />
<source>The price is {loss}.</source>
<translation>Le prix à payer est de {loss}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/trade_offs.py" />
<source>Nothing was given up for it.</source>
<translation>Rien n’a été concédé pour cela.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/trade_offs.py" />
<source>No better plan was found without the patch rules.</source>
<translation>Aucun meilleur plan n’a été trouvé sans les règles sur les blocs.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/trade_offs.py" />
<source>The price of the patch rules is {loss}, against the best plan found without them, which has {patches}.</source>
<translation>Le prix des règles sur les blocs est de {loss}, par rapport au meilleur plan trouvé sans elles, qui a {patches}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/uncertainty.py" />
<source>The data are chances, and a species is counted as covered from a chance of a half.</source>
<translation>Les données sont des probabilités, et une espèce compte comme couverte à partir d’une chance sur deux.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/uncertainty.py" />
<source>The target is a chance of {percent:.10g}% that {each} is present.</source>
<translation>La cible est une probabilité de présence de {percent:.10g} % pour {each}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/uncertainty.py" />
<source>Parcels are taken as independent.</source>
<translation>Les parcelles sont supposées indépendantes.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/uncertainty.py" />
<source>It must hold in each of {count:,} futures.</source>
<extracomment>For one: The data are of {count:,} future.</extracomment>
<translation>
<numerusform>Elle doit être atteinte dans {count:,} futur.</numerusform>
<numerusform>Elle doit être atteinte dans chacun des {count:,} futurs.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/uncertainty.py" />
<source>A percent is of the range in that same future, so less is asked for where a range shrinks.</source>
<translation>Un pourcentage porte sur l’aire de répartition dans ce même futur : on demande donc moins quand une aire rétrécit.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/uncertainty.py" />
<source>A percent is of the range in {baseline}, so as much is asked for where a range shrinks, or all that is left of it.</source>
<translation>Un pourcentage porte sur l’aire de répartition dans {baseline} : on demande donc autant quand une aire rétrécit, ou tout ce qu’il en reste.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/uncertainty.py" />
<source>The best plan found for {baseline} alone misses {missed:,} of the {total:,} targets in the other futures.</source>
<translation>Le meilleur plan trouvé pour {baseline} seulement manque {missed:,} des {total:,} cibles dans les autres futurs.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/uncertainty.py" />
<source>Planning for every future costs nothing more.</source>
<translation>Planifier pour tous les futurs ne coûte rien de plus.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/uncertainty.py" />
<source>The price of planning for every future is {loss}.</source>
<translation>Le prix d’un plan valable pour tous les futurs est de {loss}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/zonings.py" />
<source>The zoning costs {cost} and covers {covered}. Parcels: {zones}.</source>
<translation>Le zonage coûte {cost} et couvre {covered}. Parcelles : {zones}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/zonings.py" />
<source>{count:,} in {zone}</source>
<translation>{count:,} en {zone}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/zonings.py" />
<source>Its boundaries, each times its multiplier, come to {length}.</source>
<translation>Ses frontières, chacune multipliée par son coefficient, totalisent {length}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/zonings.py" />
<source>Its boundaries come to {length}.</source>
<translation>Ses frontières totalisent {length}.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/zonings.py" />
<source>{count:,} targets must be met within zones.</source>
<extracomment>For one: {count:,} target must be met within a zone.</extracomment>
<translation>
<numerusform>{count:,} cible doit être atteinte au sein des zones.</numerusform>
<numerusform>{count:,} cibles doivent être atteintes au sein des zones.</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/zonings.py" />
<source>{count:,} targets within zones are missed.</source>
<extracomment>For one: {count:,} target within a zone is missed.</extracomment>
<translation>
<numerusform>{count:,} cible par zone est manquée.</numerusform>
<numerusform>{count:,} cibles par zone sont manquées.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/zonings.py" />
<source>These parcels have a zone that their locks forbid: {parcels}.</source>
<translation>Ces parcelles ont une zone que leurs verrous interdisent : {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/zonings.py" />
<source>The zoning does not keep {rules}.</source>
<translation>Le zonage ne respecte pas {rules}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/tables.py" />
<source>There are none.</source>
<translation>Néant.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/tables.py" />
<source>These are the first {shown:,} of {total:,}. The tool's other outputs can list them all.</source>
<translation>Voici les {shown:,} premières lignes sur {total:,}. Les autres sorties de l’outil peuvent toutes les donner.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/tables.py" />
<source>The list of {count:,}</source>
<translation>La liste ({count:,})</translation>
</message>
<message>
<location filename="../hs_algorithm/report/tables.py" />
<source>{percent:.1f}%</source>
<translation>{percent:.1f} %</translation>
</message>
<message>
<location filename="../hs_algorithm/report/tables.py" />
<source>Parcels protected</source>
<translation>Parcelles protégées</translation>
</message>
<message>
<location filename="../hs_algorithm/report/tables.py" />
<source>Parcels in all</source>
<translation>Parcelles au total</translation>
</message>
<message>
<location filename="../hs_algorithm/report/tables.py" />
<source>Parcels in another zone</source>
<translation>Parcelles dans une autre zone</translation>
</message>
<message>
<location filename="../hs_algorithm/report/tables.py" />
<source>Parcels left out</source>
<translation>Parcelles retirées</translation>
</message>
<message>
<location filename="../hs_algorithm/report/tables.py" />
<source>Parcels taken</source>
<translation>Parcelles prises</translation>
</message>
<message>
<location filename="../hs_algorithm/report/tables.py" />
<source>Leave out</source>
<translation>Retirer</translation>
</message>
<message>
<location filename="../hs_algorithm/report/tables.py" />
<source>Take</source>
<translation>Prendre</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>Log-linear (Rodrigues et al. 2004)</source>
<translation>Log-linéaire (Rodrigues et al. 2004)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>Small range (km²)</source>
<translation>Petite aire (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>Large range (km²)</source>
<translation>Grande aire (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>Of a small one (%)</source>
<translation>D’une petite aire (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>Of a large one (%)</source>
<translation>D’une grande aire (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>A floor and a share (Jung et al. 2021)</source>
<translation>Un plancher et une part (Jung et al. 2021)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>At least (km²)</source>
<translation>Au moins (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>Share (%)</source>
<translation>Part (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>At most (km²)</source>
<translation>Au plus (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>Two classes (Watson et al. 2010)</source>
<translation>Deux classes (Watson et al. 2010)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>Of a small one (km²)</source>
<translation>D’une petite aire (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>Of the others (%)</source>
<translation>Des autres (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>By the species table's Red List status</source>
<translation>Selon le statut Liste rouge de la table des espèces</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/wording.py" />
<source>{count:n} species</source>
<extracomment>For one: {count:n} species</extracomment>
<translation>
<numerusform>{count:n} espèce</numerusform>
<numerusform>{count:n} espèces</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/wording.py" />
<source>{count:n} habitats</source>
<extracomment>For one: {count:n} habitat</extracomment>
<translation>
<numerusform>{count:n} habitat</numerusform>
<numerusform>{count:n} habitats</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/wording.py" />
<source>{count:n} features</source>
<extracomment>For one: {count:n} feature</extracomment>
<translation>
<numerusform>{count:n} élément</numerusform>
<numerusform>{count:n} éléments</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>all {count:,} species</source>
<translation>la totalité des {count:,} espèces</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>all {count:,} habitats</source>
<translation>la totalité des {count:,} habitats</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>all {count:,} features</source>
<translation>la totalité des {count:,} éléments</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>{some:,} of {all}</source>
<translation>{some:,} sur {all}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>each species</source>
<translation>chaque espèce</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>each habitat</source>
<translation>chaque habitat</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>each feature</source>
<translation>chaque élément</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Habitat</source>
<translation>Habitat</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Feature</source>
<translation>Élément</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Species covered</source>
<translation>Espèces couvertes</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Habitats covered</source>
<translation>Habitats couverts</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Features covered</source>
<translation>Éléments couverts</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Species missed</source>
<translation>Espèces non couvertes</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Habitats missed</source>
<translation>Habitats non couverts</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Features missed</source>
<translation>Éléments non couverts</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Species held</source>
<translation>Espèces abritées</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Habitats held</source>
<translation>Habitats abrités</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Features held</source>
<translation>Éléments abrités</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Species lost</source>
<translation>Espèces perdues</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Habitats lost</source>
<translation>Habitats perdus</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Features lost</source>
<translation>Éléments perdus</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/wording.py" />
<source>{count:n} parcels</source>
<extracomment>For one: {count:n} parcel</extracomment>
<translation>
<numerusform>{count:n} parcelle</numerusform>
<numerusform>{count:n} parcelles</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/wording.py" />
<source>{count:,} patches</source>
<extracomment>For one: {count:,} patch</extracomment>
<translation>
<numerusform>{count:,} bloc</numerusform>
<numerusform>{count:,} blocs</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>{text} ({remark})</source>
<translation>{text} ({remark})</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>{low} to {high}</source>
<translation>{low} à {high}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/assessment.py" />
<source>There is no comparison with as many parcels.</source>
<translation>Il n’y a pas de comparaison avec autant de parcelles.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/assessment.py" />
<source>There is no comparison with the same money.</source>
<translation>Il n’y a pas de comparaison avec la même somme.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/assessment.py" />
<source>No cheapest plan that meets as much was found.</source>
<translation>Le plan le moins cher à résultat égal n’a pas été trouvé.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/buyer.py" />
<source>What it would hold breaks these: {rules}. Change the plan or the budgets, or loosen those rules.</source>
<translation>Ce qu’elle contiendrait enfreint ces règles : {rules}. Modifiez le plan ou les budgets, ou assouplissez ces règles.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/buyer.py" />
<source>The last stage can't keep the rules. {reason}</source>
<translation>La dernière phase ne peut pas respecter les règles. {reason}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/buyer.py" />
<source>Stage {stage} can't keep the rules. {reason}</source>
<translation>La phase {stage} ne peut pas respecter les règles. {reason}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/curve.py" />
<source>The curve would have {steps:,} steps. Use {most:,} or fewer.</source>
<translation>La courbe aurait {steps:,} paliers. N’en demandez pas plus de {most:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/curve.py" />
<source>The time limit left no time for this step.</source>
<translation>La durée maximale n’a pas laissé de temps pour ce palier.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/curve.py" />
<source>A curve by budget needs costs. Give each parcel a cost.</source>
<translation>Une courbe par budget exige des coûts. Donnez un coût à chaque parcelle.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/curve.py" />
<source>The locked-in parcels alone exceed the limit {limit:,.15g}. Start the curve at {least:,.15g} or above.</source>
<translation>Les parcelles imposées dépassent à elles seules la limite de {limit:,.15g}. Faites commencer la courbe à {least:,.15g} ou plus.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/irreplaceability.py" />
<source>The plan does not hold {parcels}. Choose one of its own.</source>
<translation>Le plan ne contient pas {parcels}. Choisissez l’une de ses parcelles.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/irreplaceability.py" />
<source>The plan holds locked-out parcels: {parcels}. Unlock them, or leave them out.</source>
<translation>Le plan contient des parcelles exclues : {parcels}. Déverrouillez-les, ou retirez-les.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/irreplaceability.py" />
<source>The plan does not keep {rules}. Change the plan, or loosen what it breaks.</source>
<translation>Le plan ne respecte pas {rules}. Modifiez le plan, ou assouplissez ce qu’il enfreint.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/irreplaceability.py" />
<source>The plan does not cover every species. Add parcels, or give a limit to work within.</source>
<translation>Le plan ne couvre pas toutes les espèces. Ajoutez des parcelles, ou donnez une limite à respecter.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/priorities.py" />
<source>An order of purchase follows targets, so it can't be combined with a phylogeny, or with probabilities that have no confidence. Leave the tree out, or give a confidence.</source>
<translation>Un ordre d’acquisition suit des cibles : il est donc incompatible avec une phylogénie, ou avec des probabilités sans niveau de confiance. Retirez l’arbre, ou donnez un niveau de confiance.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/ranking.py" />
<source>Every species has a weight of 0. Give at least one a weight above 0.</source>
<translation>Toutes les espèces ont un poids de 0. Donnez à l’une au moins un poids supérieur à 0.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>No selection can keep every rule. {cause}</source>
<translation>Aucune sélection ne peut respecter toutes les règles. {cause}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>No selection that keeps every rule was found in the time allowed, though one may exist.</source>
<translation>Aucune sélection respectant toutes les règles n’a été trouvée dans le temps imparti, mais il en existe peut-être une.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>No selection that keeps every rule was found before the run was cancelled, though one may exist.</source>
<translation>Aucune sélection respectant toutes les règles n’a été trouvée avant l’annulation, mais il en existe peut-être une.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>No selection that keeps every rule was found, though one may exist.</source>
<translation>Aucune sélection respectant toutes les règles n’a été trouvée, mais il en existe peut-être une.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>the targets</source>
<translation>les cibles</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>In the way: {rules}. Loosen one of these, or allow more time or another seed.</source>
<translation>Ce qui fait obstacle : {rules}. Assouplissez l’une de ces règles, accordez plus de temps ou changez de graine aléatoire.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/solver/conflict.py" />
<source>No selection can keep every rule. These rules can't be kept together, given the locks: {rules}. {figure}Loosen one of them, or change the locks.</source>
<extracomment>For one: No selection can keep every rule. This rule can't be kept, given the locks: {rules}. {figure}Loosen the rule, or change the locks.</extracomment>
<translation>
<numerusform>Aucune sélection ne peut respecter toutes les règles. Celle-ci ne peut pas l’être, vu les verrous : {rules}. {figure}Assouplissez la règle, ou modifiez les verrous.</numerusform>
<numerusform>Aucune sélection ne peut respecter toutes les règles. Celles-ci sont incompatibles, vu les verrous : {rules}. {figure}Assouplissez l’une d’elles, ou modifiez les verrous.</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/solver/conflict.py" />
<source>No selection can keep every rule. These rules can't be kept together: {rules}. {figure}Loosen one of them.</source>
<extracomment>For one: No selection can keep every rule. This rule can't be kept: {rules}. {figure}Loosen the rule.</extracomment>
<translation>
<numerusform>Aucune sélection ne peut respecter toutes les règles. Celle-ci ne peut pas l’être : {rules}. {figure}Assouplissez la règle.</numerusform>
<numerusform>Aucune sélection ne peut respecter toutes les règles. Celles-ci sont incompatibles : {rules}. {figure}Assouplissez l’une d’elles.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>the target of {target:,.6g} for {species}</source>
<translation>la cible de {target:,.6g} pour {species}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>the confidence for {species}</source>
<translation>le niveau de confiance pour {species}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>With the others kept, the first would have to allow at least {figure}.</source>
<translation>Si les autres sont maintenues, la première devrait autoriser au moins {figure}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>With the others kept, the first can ask for at most {figure}.</source>
<translation>Si les autres sont maintenues, la première peut exiger au plus {figure}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>It can ask for at most {figure}.</source>
<translation>Elle peut exiger au plus {figure}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>The locked-in parcels alone take {figure}.</source>
<translation>Les parcelles imposées prennent à elles seules {figure}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>It would have to allow at least {figure}.</source>
<translation>Elle devrait autoriser au moins {figure}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/methods/exact.py" />
<source>The method 'exact' needs scipy 1.9 or later, which this Python lacks. Install it with 'python -m pip install scipy' (on Windows, in the OSGeo4W Shell), or use the default method.</source>
<translation>La méthode « exact » exige scipy 1.9 ou ultérieur, absent de ce Python. Installez-le avec « python -m pip install scipy » (sous Windows, dans OSGeo4W Shell), ou utilisez la méthode par défaut.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/numbers.py" />
<source>{name} is {given}. Use a whole number, {least} or more.</source>
<translation>{name} vaut {given}. Donnez un nombre entier, {least} ou plus.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>The locked-in parcels lie on {islands:,} separate islands, which no parcels can link. One on each island: {parcels}. Raise the limit on patches from {most:,} to {needed:,}, or don't lock in the parcels on some of the islands.</source>
<translation>Les parcelles imposées se trouvent sur {islands:,} îles distinctes, qu’aucune parcelle ne peut relier. Une par île : {parcels}. Portez la limite de blocs de {most:,} à {needed:,}, ou n’imposez pas les parcelles de certaines îles.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>Locked-out land cuts the reserve at parcel {parcel} off from the one at parcel {other}. The locked-out parcels in the way include {parcels}. Raise the limit on patches from {most:,} to {needed:,}, or open a way through.</source>
<translation>Des terrains exclus séparent la réserve de la parcelle {parcel} de celle de la parcelle {other}. Parmi les parcelles exclues qui font obstacle : {parcels}. Portez la limite de blocs de {most:,} à {needed:,}, ou ouvrez un passage.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>The target for {species} can't be met without land that lies in pieces smaller than the least patch size of {size:,.10g}{unit}: parcels {parcels}. Lower that size to {smallest:,f}{unit}, lock those parcels in, or lower the target.</source>
<translation>La cible de {species} ne peut pas être atteinte sans des terrains en morceaux plus petits que la taille minimale d’un bloc, {size:,.10g}{unit} : parcelles {parcels}. Abaissez cette taille à {smallest:,f}{unit}, imposez ces parcelles, ou abaissez la cible.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>With a limit of 0 on new patches, only locked-in parcels can be extended, and there are none. Lock in the existing reserves, or allow a new patch.</source>
<translation>Avec une limite de 0 nouveau bloc, seules les parcelles imposées peuvent être étendues, et il n’y en a pas. Imposez les réserves existantes, ou autorisez un nouveau bloc.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>Raise the limit on new patches from {most:,} to at least {needed:,}, or lower those targets.</source>
<translation>Portez la limite de nouveaux blocs de {most:,} à au moins {needed:,}, ou abaissez ces cibles.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>Raise the limit on patches from {most:,} to at least {needed:,}, or lower those targets.</source>
<translation>Portez la limite de blocs de {most:,} à au moins {needed:,}, ou abaissez ces cibles.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>{species} (parcel {parcel})</source>
<translation>{species} (parcelle {parcel})</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>Some targets need land that no parcels can link to the rest of the plan: {places}.</source>
<translation>Certaines cibles exigent des terrains qu’aucune parcelle ne peut relier au reste du plan : {places}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>That takes {amount:,.7g} by the best way found, through parcels {parcels}.</source>
<translation>Il faut pour cela {amount:,.7g} par le meilleur tracé trouvé, qui passe par les parcelles {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>No way takes less than {amount:,.7g}.</source>
<translation>Aucun tracé ne demande moins de {amount:,.7g}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>Raise that limit, or allow more patches.</source>
<translation>Relevez cette limite, ou autorisez plus de blocs.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>The limit on parcels of {most:,} is too low to link the reserves.</source>
<translation>La limite de parcelles, {most:,}, est trop basse pour relier les réserves.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>The limit on parcels of {most:,} is perhaps too low to link the reserves.</source>
<translation>La limite de parcelles, {most:,}, est peut-être trop basse pour relier les réserves.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>The budget of {budget:,.15g} is too low to link the reserves.</source>
<translation>Le budget de {budget:,.15g} est trop faible pour relier les réserves.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>The budget of {budget:,.15g} is perhaps too low to link the reserves.</source>
<translation>Le budget de {budget:,.15g} est peut-être trop faible pour relier les réserves.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/boundaries.py" />
<source>The boundaries have {pairs:,} pairs, and the limit is {most:,}. Use larger parcels, or leave out the weakest links.</source>
<translation>Les frontières comptent {pairs:,} paires, et la limite est de {most:,}. Prenez des parcelles plus grandes, ou retirez les liens les plus faibles.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/boundaries.py" />
<source>These pairs of parcels have a boundary that is negative or not a number: {pairs}. Give each a length of zero or more.</source>
<translation>Ces paires de parcelles ont une frontière négative ou non numérique : {pairs}. Donnez à chacune une longueur positive ou nulle.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/boundaries.py" />
<source>{pair} ({one:.12g} and {other:.12g})</source>
<translation>{pair} ({one:.12g} et {other:.12g})</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/boundaries.py" />
<source>Give each pair one length.</source>
<translation>Donnez une seule longueur à chaque paire.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/boundaries.py" />
<source>Give each pair one length, or say that the boundaries are directed.</source>
<translation>Donnez une seule longueur à chaque paire, ou indiquez que les frontières sont orientées.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/boundaries.py" />
<source>These pairs of parcels are given two different boundaries: {pairs}. {remedy}</source>
<translation>Ces paires de parcelles ont deux frontières différentes : {pairs}. {remedy}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/boundaries.py" />
<source>{one} with {other}</source>
<translation>{one} avec {other}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/chances.py" />
<source>The confidence is {given}. Use a chance above 0 and up to 1, such as 0.95 for 95%.</source>
<translation>Le niveau de confiance vaut {given}. Donnez une probabilité supérieure à 0 et au plus égale à 1, comme 0,95 pour 95 %.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/chances.py" />
<source>Species {species} has more than one record in parcel {parcel}, and probabilities can't be added. Keep one record for each species in each parcel.</source>
<translation>L’espèce {species} a plusieurs enregistrements dans la parcelle {parcel}, or des probabilités ne s’additionnent pas. Gardez un seul enregistrement par espèce et par parcelle.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/chances.py" />
<source>Species {species} has {given:.10g} in parcel {parcel}, but a probability is from 0 to 1. If the scale is 0 to {scale:n}, divide the values by {scale:n}.</source>
<translation>L’espèce {species} a la valeur {given:.10g} dans la parcelle {parcel}, or une probabilité va de 0 à 1. Si l’échelle va de 0 à {scale:n}, divisez les valeurs par {scale:n}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/chances.py" />
<source>These species can't reach the confidence even with every available parcel: {species}. Lower the confidence, or ask for targets to be lowered, which leaves these species out.</source>
<translation>Ces espèces n’atteignent pas le niveau de confiance, même avec toutes les parcelles disponibles : {species}. Abaissez-le, ou demandez l’abaissement des cibles, ce qui écarte ces espèces.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/chances.py" />
<source>These species can't reach the confidence even with every available parcel, so no plan covers them: {species}.</source>
<translation>Ces espèces n’atteignent pas le niveau de confiance, même avec toutes les parcelles disponibles ; aucun plan ne les couvre donc : {species}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>{name} is {given}. Use a number, zero or more.</source>
<translation>{name} vaut {given}. Donnez un nombre positif ou nul.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>{name} {given} is unknown. Use {others} or {last}.</source>
<translation>{name} : la valeur {given} est inconnue. Utilisez {others} ou {last}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>The least patch size</source>
<translation>La taille minimale d’un bloc</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>Give the {name} as a dictionary with an entry for each parcel.</source>
<translation>Donnez {name} sous forme de dictionnaire, avec une entrée par parcelle.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>Build the boundaries with Boundaries.from_records.</source>
<translation>Construisez les frontières avec Boundaries.from_records.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>Give parcels as a list of labels, such as [{given}].</source>
<translation>Donnez les parcelles sous forme de liste d’identifiants, comme [{given}].</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>Give parcels as a list of their labels, not as a yes or no for each parcel.</source>
<translation>Donnez les parcelles sous forme de liste d’identifiants, et non par un oui ou un non pour chacune.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>The allowance has no effect, because nothing is preferred. Say what to prefer.</source>
<translation>La marge est sans effet, faute de préférence. Indiquez ce qu’il faut préférer.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>The allowance is {given:g}, which is {given:.0%}. For {given:g}%, give {meant:g}.</source>
<translation>La marge vaut {given:g}, soit {given:.0%}. Pour {given:g} %, donnez {meant:g}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>The costs, locks or boundaries name parcels {parcels}, which the occurrences label with another type. Use text in both, or numbers in both.</source>
<translation>Les coûts, les verrous ou les frontières citent les parcelles {parcels}, dont l’identifiant est d’un autre type dans les occurrences. Utilisez du texte des deux côtés, ou des nombres des deux côtés.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These parcels have a cost that is negative or not a number: {parcels}. Give each a cost of zero or more.</source>
<translation>Ces parcelles ont un coût négatif ou non numérique : {parcels}. Donnez à chacune un coût positif ou nul.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These parcels have an area that is negative or not a number: {parcels}. Give each an area of zero or more.</source>
<translation>Ces parcelles ont une surface négative ou non numérique : {parcels}. Donnez à chacune une surface positive ou nulle.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These parcels have a benefit that is not a number: {parcels}. Give each a number.</source>
<translation>Ces parcelles ont un bénéfice non numérique : {parcels}. Donnez un nombre à chacune.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>The benefits name parcels that the problem does not have: {parcels}. Use the parcels' own labels.</source>
<translation>Les bénéfices citent des parcelles absentes du problème : {parcels}. Utilisez les identifiants des parcelles.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These parcels have no cost (NULL): {names}. Give each a cost of zero or more.</source>
<translation>Ces parcelles n’ont pas de coût (NULL) : {names}. Donnez à chacune un coût positif ou nul.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These parcels have no area (NULL): {names}. Give each an area of zero or more.</source>
<translation>Ces parcelles n’ont pas de surface (NULL) : {names}. Donnez à chacune une surface positive ou nulle.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These parcels are both locked in and locked out: {parcels}. Remove one lock from each.</source>
<translation>Ces parcelles sont à la fois imposées et exclues : {parcels}. Retirez un verrou à chacune.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>Every parcel is locked out, so none can be selected. Check the locks.</source>
<translation>Toutes les parcelles sont exclues : aucune ne peut être sélectionnée. Vérifiez les verrous.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>Raise the limit, unlock some, or let locked-in parcels come on top of the limits: turn off LOCKED_IN_COUNTS (in Python, locked_in_counts).</source>
<translation>Relevez la limite, déverrouillez-en, ou comptez les parcelles imposées en sus des limites : désactivez LOCKED_IN_COUNTS (en Python, locked_in_counts).</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>{count:,} parcels are locked in ({parcels}), but at most {most:,} may be selected. {remedy}</source>
<extracomment>For one: {count:,} parcel is locked in ({parcels}), but at most {most:,} may be selected. {remedy}</extracomment>
<translation>
<numerusform>{count:,} parcelle est imposée ({parcels}), mais on ne peut en sélectionner que {most:,}. {remedy}</numerusform>
<numerusform>{count:,} parcelles sont imposées ({parcels}), mais on ne peut en sélectionner que {most:,}. {remedy}</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>The locked-in parcels ({parcels}) cost {cost}, but the budget is {budget:,.15g}. {remedy}</source>
<translation>Les parcelles imposées ({parcels}) coûtent {cost}, mais le budget est de {budget:,.15g}. {remedy}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>weight</source>
<translation>poids</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>target</source>
<translation>cible</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>target unit</source>
<translation>unité de cible</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>The target unit {given} is unknown. Use one of: {known}.</source>
<translation>L’unité de cible {given} est inconnue. Utilisez l’une de celles-ci : {known}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These species have a target above 100 percent: {species}. Use 0 to 100.</source>
<translation>Ces espèces ont une cible supérieure à 100 % : {species}. Donnez de 0 à 100.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These species have a target under one percent: {species}. If {given:g} is a proportion, as in Marxan, give {meant:g}.</source>
<translation>Ces espèces ont une cible inférieure à 1 % : {species}. Si {given:g} est une proportion, comme dans Marxan, donnez {meant:g}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These species have a target in parcels that is not whole, so it is rounded up: {species}. If an amount or a percentage was meant, change the unit.</source>
<translation>Ces espèces ont une cible en parcelles non entière, qui est donc arrondie au-dessus : {species}. S’il s’agit d’une quantité ou d’un pourcentage, changez d’unité.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>No species occurs in any parcel. Check that the amounts are above zero.</source>
<translation>Aucune espèce n’est présente dans les parcelles. Vérifiez que les quantités sont supérieures à zéro.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These species are found in no parcel, and are not counted in the total: {species}.</source>
<translation>Ces espèces ne sont présentes dans aucune parcelle, et ne comptent pas dans le total : {species}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These species live only in locked-out parcels, so they can't be covered: {species}. Unlock a parcel that holds each, or ask for targets to be lowered to what is available.</source>
<translation>Ces espèces ne vivent que dans des parcelles exclues et ne peuvent donc pas être couvertes : {species}. Déverrouillez pour chacune une parcelle qui l’abrite, ou demandez que les cibles soient abaissées à ce qui est disponible.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These species live only in locked-out parcels, so they can't be covered: {species}. Unlock a parcel that holds each.</source>
<translation>Ces espèces ne vivent que dans des parcelles exclues et ne peuvent donc pas être couvertes : {species}. Déverrouillez pour chacune une parcelle qui l’abrite.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These targets were lowered to what is available: {targets}.</source>
<translation>Ces cibles ont été abaissées à ce qui est disponible : {targets}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These targets are out of reach even with every available parcel: {targets}. Change them, or ask for targets to be lowered to what is available.</source>
<translation>Ces cibles sont hors d’atteinte, même avec toutes les parcelles disponibles : {targets}. Modifiez-les, ou demandez qu’elles soient abaissées à ce qui est disponible.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>{name} (needs {needs}, has {has})</source>
<translation>{name} (requis : {needs} ; disponible : {has})</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>The {setting} is {given}. Use a number, zero or more, or a dictionary by species.</source>
<translation>Le réglage « {setting} » vaut {given}. Donnez un nombre positif ou nul, ou un dictionnaire par espèce.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These species have a {setting} that is negative or not a number: {species}. Use zero or more.</source>
<translation>Pour ces espèces, le réglage « {setting} » est négatif ou non numérique : {species}. Donnez zéro ou plus.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These names have a {setting} but match no species: {names}. Correct their spelling, or remove them.</source>
<translation>Ces noms ont un réglage « {setting} » mais ne correspondent à aucune espèce : {names}. Corrigez leur orthographe, ou supprimez-les.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/choices.py" />
<source>A quota names zones, but the problem has none. Give the problem its zones.</source>
<translation>Un quota cite des zones, mais le problème n’en a pas. Donnez ses zones au problème.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>A minimum set has no limit on parcels or money. Leave both limits out.</source>
<translation>Un ensemble minimal n’a de limite ni en parcelles ni en argent. Retirez ces deux limites.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>Patch rules don't apply to zones. Gather the zones with a boundary weight instead.</source>
<translation>Les règles de blocs ne s’appliquent pas aux zones. Regroupez plutôt les zones avec un poids du périmètre.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>Probabilities take no targets. Leave the targets out: a confidence takes their place.</source>
<translation>Les probabilités n’admettent pas de cibles. Retirez les cibles : un niveau de confiance les remplace.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>With futures, or an aim other than the most species, probabilities need a confidence: the chance at which a species is covered, such as 0.95.</source>
<translation>Avec des futurs, ou un objectif autre que le plus d’espèces, les probabilités demandent un niveau de confiance : la probabilité à partir de laquelle une espèce est couverte, par exemple 0,95.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>A phylogeny takes no targets or weights: a branch counts for its length, wherever a species under it is present. Leave out the tree, or those.</source>
<translation>Une phylogénie n’admet ni cibles ni poids : une branche compte pour sa longueur dès qu’une de ses espèces est présente. Retirez l’arbre, ou bien les cibles et les poids.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>A phylogeny takes no futures. Plan for one future, and evaluate that plan in the others.</source>
<translation>Une phylogénie n’admet pas de futurs. Planifiez pour un seul futur, puis évaluez ce plan dans les autres.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>A confidence needs probabilities. Turn them on, or leave the confidence out.</source>
<translation>Un niveau de confiance exige des probabilités. Activez-les, ou retirez le niveau de confiance.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>A baseline needs futures. Give each occurrence its future, or leave the baseline out.</source>
<translation>Un futur de référence exige des futurs. Donnez son futur à chaque occurrence, ou retirez la référence.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>A budget needs costs. Give each parcel a cost, or limit their number instead.</source>
<translation>Un budget exige des coûts. Donnez un coût à chaque parcelle, ou limitez plutôt leur nombre.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>Multipliers between zones need the zones. Give them, or leave the multipliers out.</source>
<translation>Les coefficients entre zones exigent des zones. Donnez-les, ou retirez les coefficients.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>A boundary weight, a patch rule or a preference for compact reserves needs boundaries. Say which parcels are neighbours, or leave that option out.</source>
<translation>Un poids du périmètre, une règle de blocs ou une préférence pour une réserve compacte exige des frontières. Indiquez quelles parcelles sont voisines, ou retirez cette option.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>Staying close to the previous plan needs that plan. Give its parcels.</source>
<translation>Pour rester proche du plan précédent, il faut ce plan. Donnez ses parcelles.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>Preferring the greatest benefit needs benefits. Give a number for each parcel.</source>
<translation>Pour préférer le plus grand bénéfice, il faut des bénéfices. Donnez un nombre pour chaque parcelle.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/futures.py" />
<source>{species} in {future}</source>
<translation>{species} dans {future}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/futures.py" />
<source>The baseline {given} is none of the futures. Use one of: {futures}.</source>
<translation>La référence {given} ne fait pas partie des futurs. Utilisez l’un de ceux-ci : {futures}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/futures.py" />
<source>These species have no habitat in some futures, and are judged in the others: {species}.</source>
<translation>Ces espèces n’ont pas d’habitat dans certains futurs, et sont jugées sur les autres : {species}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/land.py" />
<source>The problem has no parcel {parcels}. Use the parcels' own labels.</source>
<translation>Le problème n’a pas de parcelle {parcels}. Utilisez les identifiants des parcelles.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/newick.py" />
<source>The tree has over {most:,} characters. Prune it to the species of the study.</source>
<translation>L’arbre compte plus de {most:,} caractères. Élaguez-le aux espèces de l’étude.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/newick.py" />
<source>The tree is in the NEXUS format, and Newick is needed. In FigTree, use File &gt; Export Trees and choose Newick. In R, use ape::write.tree(ape::read.nexus("tree.nex"), "tree.nwk").</source>
<translation>L’arbre est au format NEXUS, or il faut du Newick. Dans FigTree, utilisez File &gt; Export Trees et choisissez Newick. Dans R, utilisez ape::write.tree(ape::read.nexus("tree.nex"), "tree.nwk").</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/newick.py" />
<source>The text holds more than one tree. Give one, such as their consensus.</source>
<translation>Le texte contient plusieurs arbres. Donnez-en un seul, par exemple leur consensus.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/newick.py" />
<source>The tree ends before all its brackets are closed. Save the whole tree again.</source>
<translation>L’arbre se termine avant la fermeture de toutes ses parenthèses. Enregistrez de nouveau l’arbre entier.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/newick.py" />
<source>The tree has over {most:,} nodes. Prune it to the species of the study.</source>
<translation>L’arbre compte plus de {most:,} nœuds. Élaguez-le aux espèces de l’étude.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/newick.py" />
<source>The tree has a branch of length {given}. Make each length zero or more.</source>
<translation>L’arbre a une branche de longueur {given}. Chaque longueur doit être positive ou nulle.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/newick.py" />
<source>The tree can't be read at character {place:,}: {excerpt}. Give it in the Newick format, such as ((owl:1,hawk:1):2,elk:3); and put quotes around a name that has brackets, commas or colons.</source>
<translation>L’arbre est illisible au caractère {place:,} : {excerpt}. Donnez-le au format Newick, comme ((hibou:1,buse:1):2,cerf:3); et mettez entre apostrophes tout nom qui contient des parenthèses, des virgules ou des deux-points.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>The input has {has:,} parcels, and the limit is {most:,}.</source>
<translation>Les données comptent {has:,} parcelles, et la limite est de {most:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>The input has {has:,} species, and the limit is {most:,}.</source>
<translation>Les données comptent {has:,} espèces, et la limite est de {most:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>The input has {has:,} occurrences, and the limit is {most:,}.</source>
<translation>Les données comptent {has:,} occurrences, et la limite est de {most:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>{fault} Use larger parcels, a smaller study area or fewer species.</source>
<translation>{fault} Prenez des parcelles plus grandes, une zone d’étude plus petite ou moins d’espèces.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>The matrix needs two dimensions: a row per parcel and a column per species.</source>
<translation>La matrice doit avoir deux dimensions : une ligne par parcelle et une colonne par espèce.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>The matrix has {rows} rows and {columns} columns, but there are {parcels} parcel labels and {species} species labels. Give one label for each row and each column.</source>
<translation>La matrice a {rows} lignes et {columns} colonnes, pour {parcels} identifiants de parcelles et {species} noms d’espèces. Donnez un identifiant à chaque ligne et à chaque colonne.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>These species have records with a future and records with none: {species}. Name the future of each of their records, such as 'present'.</source>
<translation>Ces espèces ont des enregistrements avec un futur et d’autres sans : {species}. Indiquez le futur de chacun, par exemple « present ».</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>Species {species} has the amount {amount:g} in parcel {parcel} ({count:,} amounts are like it). Amounts must be numbers, zero or more: if this one stands for 'no data', replace it with 0.</source>
<extracomment>For one: Species {species} has the amount {amount:g} in parcel {parcel}. Amounts must be numbers, zero or more: if this one stands for 'no data', replace it with 0.</extracomment>
<translation>
<numerusform>L’espèce {species} a la quantité {amount:g} dans la parcelle {parcel}. Les quantités doivent être des nombres positifs ou nuls : si celle-ci signifie « pas de données », remplacez-la par 0.</numerusform>
<numerusform>L’espèce {species} a la quantité {amount:g} dans la parcelle {parcel} ({count:,} quantités sont dans ce cas). Les quantités doivent être des nombres positifs ou nuls : si celle-ci signifie « pas de données », remplacez-la par 0.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>The sequences have different lengths ({lengths}). Give each one entry per record.</source>
<translation>Les séquences ont des longueurs différentes ({lengths}). Donnez à chacune une entrée par enregistrement.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>A parcel has no label (None or NaN). Give each parcel a name or a number.</source>
<translation>Une parcelle n’a pas d’identifiant (None ou NaN). Donnez un nom ou un numéro à chaque parcelle.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>A species has no label (None or NaN). Give each species a name or a number.</source>
<translation>Une espèce n’a pas d’identifiant (None ou NaN). Donnez un nom ou un numéro à chaque espèce.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>These parcel labels are used more than once: {labels}. Make them unique.</source>
<translation>Ces identifiants de parcelles sont utilisés plusieurs fois : {labels}. Rendez-les uniques.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>These species labels are used more than once: {labels}. Make them unique.</source>
<translation>Ces noms d’espèces sont utilisés plusieurs fois : {labels}. Rendez-les uniques.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>The {name} must hold only numbers, in rows of equal length: {error}</source>
<translation>{name} ne doit contenir que des nombres, en lignes de même longueur : {error}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/phylogeny.py" />
<source>The tree has no branch lengths, so it can't measure diversity. Save it with its lengths.</source>
<translation>L’arbre n’a pas de longueurs de branches et ne peut donc pas mesurer la diversité. Enregistrez-le avec ses longueurs.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/phylogeny.py" />
<source>These branches of the tree have no length: {branches}. Give each a length, with a point for decimals.</source>
<translation>Ces branches de l’arbre n’ont pas de longueur : {branches}. Donnez une longueur à chacune, avec un point décimal.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/phylogeny.py" />
<source>one with no name</source>
<translation>une branche sans nom</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/phylogeny.py" />
<source>These tips are in the tree more than once: {names}. Keep one of each.</source>
<translation>Ces feuilles figurent plusieurs fois dans l’arbre : {names}. N’en gardez qu’une de chaque.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/phylogeny.py" />
<source>These species are not tips of the tree: {species}. Spell them as the tree does, such as {example}; add them to it; or leave them out.</source>
<translation>Ces espèces ne sont pas des feuilles de l’arbre : {species}. Écrivez-les comme dans l’arbre, par exemple {example} ; ajoutez-les à l’arbre ; ou retirez-les.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>The number of parcels to select</source>
<translation>Le nombre de parcelles à sélectionner</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>The budget</source>
<translation>Le budget</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>The objective</source>
<translation>L’objectif</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>The boundary weight</source>
<translation>Le poids du périmètre</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>The edge factor</source>
<translation>Le facteur de bord</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>The most patches</source>
<translation>Le nombre maximal de blocs</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>The most new patches</source>
<translation>Le nombre maximal de nouveaux blocs</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>The preference</source>
<translation>La préférence</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>The allowance</source>
<translation>La marge</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>Build the occurrences with Occurrences.from_matrix or .from_records.</source>
<translation>Construisez les occurrences avec Occurrences.from_matrix ou .from_records.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>zones can't be combined with directed boundaries. Give them without a direction.</source>
<translation>Impossible de combiner zones et des frontières orientées. Donnez-les sans orientation.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>futures can't be combined with a contribution by parcel. Give it by species instead.</source>
<translation>Impossible de combiner futures et une contribution par parcelle. Donnez-la plutôt par espèce.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/quotas.py" />
<source>The quota {name} limits nothing. Give at_least, at_most or both.</source>
<translation>Le quota {name} ne limite rien. Donnez at_least, at_most ou les deux.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/quotas.py" />
<source>The quota {name} asks for at least {least:,.10g} and at most {most:,.10g}. Make the least no more than the most.</source>
<translation>Le quota {name} demande au moins {least:,.10g} et au plus {most:,.10g}. Le minimum ne doit pas dépasser le maximum.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/quotas.py" />
<source>{name} (at least {least:,.10g}{unit})</source>
<translation>{name} (au moins {least:,.10g}{unit})</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/quotas.py" />
<source>{name} (at most {most:,.10g}{unit})</source>
<translation>{name} (au plus {most:,.10g}{unit})</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/quotas.py" />
<source>{name} (at least {least:,.10g}{unit} and at most {most:,.10g}{unit})</source>
<translation>{name} (au moins {least:,.10g}{unit} et au plus {most:,.10g}{unit})</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/quotas.py" />
<source>Give the amounts of the quota {name} as a dictionary, with parcels as its keys.</source>
<translation>Donnez les quantités du quota {name} sous forme de dictionnaire, avec les parcelles pour clés.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/quotas.py" />
<source>The quota {name} has an amount that is not a number for these parcels: {parcels}. Give each a number, or leave it out.</source>
<translation>Le quota {name} a une quantité non numérique pour ces parcelles : {parcels}. Donnez un nombre à chacune, ou retirez-la.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/quotas.py" />
<source>Give the zones of the quota {name} as a list of their names.</source>
<translation>Donnez les zones du quota {name} sous forme de liste de noms.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/quotas.py" />
<source>The quota {name} has {keyword} = {given}. Use a number, or None.</source>
<translation>Le quota {name} a {keyword} = {given}. Donnez un nombre, ou None.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/quotas.py" />
<source>Give the quotas as a list, such as [Quota('north', amounts, at_least=10)].</source>
<translation>Donnez les quotas sous forme de liste, comme [Quota('nord', amounts, at_least=10)].</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/solver/problem/rules.py" />
<source>the limit of {count:,} parcels</source>
<extracomment>For one: the limit of {count:,} parcel</extracomment>
<translation>
<numerusform>la limite de {count:,} parcelle</numerusform>
<numerusform>la limite de {count:,} parcelles</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/rules.py" />
<source>the budget of {budget:,.15g}</source>
<translation>le budget de {budget:,.15g}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/rules.py" />
<source>The quota {name} names parcels that the problem does not have: {parcels}. Use the parcels' own labels.</source>
<translation>Le quota {name} cite des parcelles absentes du problème : {parcels}. Utilisez les identifiants des parcelles.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/rules.py" />
<source>the quota {quota}</source>
<translation>le quota {quota}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/rules.py" />
<source>the limit of {most:,} on patches</source>
<translation>la limite de blocs ({most:,})</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/rules.py" />
<source>the limit of {most:,} on new patches</source>
<translation>la limite de nouveaux blocs ({most:,})</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/rules.py" />
<source>the least patch size of {size:,.10g}{unit}</source>
<translation>la taille minimale d’un bloc ({size:,.10g}{unit})</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>A zone's name is {given}. Name each zone with text.</source>
<translation>Une zone a pour nom {given}. Nommez chaque zone par un texte.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>The zone {zone} has the cost {given}. Use a number, zero or more, that multiplies the parcels' costs, or give a cost for each parcel.</source>
<translation>La zone {zone} a le coût {given}. Donnez un nombre positif ou nul, qui multiplie le coût des parcelles, ou un coût par parcelle.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>The contribution of the zone {zone} is not from 0 to 1 for these species: {species}. Use a part, such as 0.5 for half.</source>
<translation>La contribution de la zone {zone} n’est pas comprise entre 0 et 1 pour ces espèces : {species}. Donnez une fraction, comme 0.5 pour la moitié.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>The zone {zone} has the contribution {given}. Use a part from 0 to 1, such as 0.5 for half.</source>
<translation>La zone {zone} a la contribution {given}. Donnez une fraction de 0 à 1, comme 0.5 pour la moitié.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>Give the zones as a list, such as [Zone('open', 0, 0), Zone('reserve', 1, 1)].</source>
<translation>Donnez les zones sous forme de liste, comme [Zone('libre', 0, 0), Zone('réserve', 1, 1)].</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>There is only one zone. Put first a zone for what is left alone, such as 'open'.</source>
<translation>Il n’y a qu’une zone. Mettez en premier une zone pour ce qui est laissé en l’état, par exemple « libre ».</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>These zone names are used more than once: {zones}. Make them unique.</source>
<translation>Ces noms de zones sont utilisés plusieurs fois : {zones}. Rendez-les uniques.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>There are {has:,} zones, and the limit is {most:,}. Merge some.</source>
<translation>Il y a {has:,} zones, et la limite est de {most:,}. Fusionnez-en.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>{parcels:,} parcels in {zones:,} zones make {has:,} choices, and the limit is {most:,}. Use larger parcels, a smaller study area or fewer zones.</source>
<translation>{parcels:,} parcelles et {zones:,} zones font {has:,} choix, et la limite est de {most:,}. Prenez des parcelles plus grandes, une zone d’étude plus petite ou moins de zones.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>There is no zone {given}. Use one of: {zones}.</source>
<translation>La zone {given} n’existe pas. Utilisez l’une de celles-ci : {zones}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>Give the zone boundaries by pairs of zones, such as {given}.</source>
<translation>Donnez les frontières entre zones par paires de zones, comme {given}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>The zone {zone} is dearer beside itself ({own:n}) than beside {other} ({least:n}), which would scatter it. Lower the first multiplier, or raise the second.</source>
<translation>La zone {zone} coûte plus cher à côté d’elle-même ({own:n}) qu’à côté de {other} ({least:n}), ce qui la disperserait. Abaissez le premier coefficient, ou relevez le second.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>The boundary between {first} and {second} has the multiplier {given}. Use a number, zero or more.</source>
<translation>La frontière entre {first} et {second} a le coefficient {given}. Donnez un nombre positif ou nul.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>The boundary between {first} and {second} has two multipliers, {one:n} and {other:n}. It is the same both ways, so give one.</source>
<translation>La frontière entre {first} et {second} a deux coefficients, {one:n} et {other:n}. Elle est la même dans les deux sens : n’en donnez qu’un.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zoning.py" />
<source>the target of {target:,.6g} for {species} in the zone {zone}</source>
<translation>la cible de {target:,.6g} pour {species} dans la zone {zone}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zoning.py" />
<source>Locked-in parcels get the last zone, but {zone} protects nothing. Put the strictest zone last.</source>
<translation>Les parcelles imposées reçoivent la dernière zone, mais {zone} ne protège rien. Mettez la zone la plus stricte en dernier.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zoning.py" />
<source>These parcels are locked to more than one of the zones {zones}: {parcels}. Keep one lock on each.</source>
<translation>Ces parcelles sont imposées dans plusieurs des zones {zones} : {parcels}. Ne gardez qu’un verrou sur chacune.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zoning.py" />
<source>These parcels are both locked to a zone and barred from it ({zones}): {parcels}. Remove one lock from each.</source>
<translation>Ces parcelles sont à la fois imposées et interdites dans une même zone ({zones}) : {parcels}. Retirez un verrou à chacune.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zoning.py" />
<source>These parcels are barred from every zone: {parcels}. Leave each one zone.</source>
<translation>Ces parcelles sont interdites dans toutes les zones : {parcels}. Laissez une zone à chacune.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zoning.py" />
<source>A quota's factor for the zone {zone} is not a number for these parcels: {parcels}. Give each a number.</source>
<translation>Le facteur d’un quota pour la zone {zone} n’est pas un nombre pour ces parcelles : {parcels}. Donnez un nombre à chacune.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zoning.py" />
<source>The zone {zone} contributes to these names, which match no species: {names}. Correct their spelling, or remove them.</source>
<translation>La zone {zone} contribue à ces noms, qui ne correspondent à aucune espèce : {names}. Corrigez leur orthographe, ou supprimez-les.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zoning.py" />
<source>The zone {zone} would hold more than there is, which is a contribution over 1: {cases}. Give at most each parcel's own amount.</source>
<translation>La zone {zone} retiendrait plus qu’il n’existe, soit une contribution supérieure à 1 : {cases}. Donnez au plus la quantité de chaque parcelle.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zoning.py" />
<source>{species} in parcel {parcel}</source>
<translation>{species} dans la parcelle {parcel}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zoning.py" />
<source>In the zone {zone}: {message}</source>
<translation>Dans la zone {zone} : {message}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/search/settings.py" />
<source>The setting alpha is {given}. Use a number above 0.</source>
<translation>Le réglage alpha vaut {given}. Donnez un nombre supérieur à 0.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>On a problem this large, the method 'exact' can run well past the time limit, and it can't be cancelled. Use the default method if the limit must hold.</source>
<translation>Sur un problème de cette taille, la méthode « exact » peut dépasser largement la durée maximale, et ne peut pas être annulée. Utilisez la méthode par défaut si la durée doit être respectée.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>Nothing limits the selection. Give a number of parcels, a budget, or both.</source>
<translation>Rien ne limite la sélection. Donnez un nombre de parcelles, un budget, ou les deux.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>The method '{method}' can't honour {option}. Use the default method, 'hybrid'.</source>
<translation>La méthode « {method} » ne gère pas {option}. Utilisez la méthode par défaut, « hybrid ».</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>You asked for {count:,} alternatives. Ask for {most:,} or fewer.</source>
<translation>Vous avez demandé {count:,} variantes. N’en demandez pas plus de {most:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>a minimum set</source>
<translation>un ensemble minimal</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>a budget</source>
<translation>un budget</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>the least shortfall</source>
<translation>le plus faible déficit</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>the worst-off species first</source>
<translation>la priorité aux espèces les moins protégées</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>a boundary weight</source>
<translation>un poids du périmètre</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>quotas</source>
<translation>les quotas</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>a preference</source>
<translation>une préférence</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>zones</source>
<translation>les zones</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>the most expected species</source>
<translation>le plus d’espèces attendues</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>the most species in all futures</source>
<translation>le plus d’espèces dans tous les futurs</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>patch rules</source>
<translation>les règles de blocs</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>1. Where are the species?</source>
<translation>1. Où sont les espèces ?</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>2. What should we protect?</source>
<translation>2. Que faut-il protéger ?</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>3. How good is a plan?</source>
<translation>3. Que vaut un plan ?</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>4. What does the money buy, and what first?</source>
<translation>4. Que permet le budget, et par où commencer ?</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>5. What about a Marxan project?</source>
<translation>5. Et un projet Marxan ?</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>Cancelled. No result was kept.</source>
<translation>Annulé. Aucun résultat n’a été conservé.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>'{label}' ({key}) is {value}.</source>
<translation>« {label} » ({key}) vaut {value}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>Use a whole number from {least:,.15g} to {most:,.15g}.</source>
<translation>Donnez un nombre entier de {least:,.15g} à {most:,.15g}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>Use a number from {least:,.15g} to {most:,.15g}.</source>
<translation>Donnez un nombre de {least:,.15g} à {most:,.15g}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>Use a whole number.</source>
<translation>Donnez un nombre entier.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>Use a number.</source>
<translation>Donnez un nombre.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>Use a whole number, {least:,.15g} or more.</source>
<translation>Donnez un nombre entier, {least:,.15g} ou plus.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>Use a number, {least:,.15g} or more.</source>
<translation>Donnez un nombre, {least:,.15g} ou plus.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>Study area</source>
<translation>Zone d’étude</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>One or more polygons, which are taken together.</source>
<translation>Un ou plusieurs polygones, pris ensemble.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>Area of a hexagon (km²)</source>
<translation>Surface d’un hexagone (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>1 km² is 100 hectares.</source>
<translation>1 km² vaut 100 hectares.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>Sightings</source>
<translation>Observations</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>A point layer, or a table with longitude and latitude.</source>
<translation>Une couche de points, ou une table avec la longitude et la latitude.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>Species field (found by name if empty)</source>
<translation>Champ d’espèce (trouvé par son nom si vide)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>If empty: a field such as 'species', 'scientificName' or 'taxon'.</source>
<translation>Si vide : un champ comme « espèce », « species », « scientificName » ou « taxon ».</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>Number of parcels to select, at most</source>
<translation>Nombre maximal de parcelles à sélectionner</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>The number of hexagons that the reserve may have.</source>
<translation>Le nombre d’hexagones que la réserve peut compter.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>Richness</source>
<translation>Richesse spécifique</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>Every parcel, with its own fields and its number of species.</source>
<translation>Chaque parcelle, avec ses propres champs et son nombre d’espèces.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>Reserve</source>
<translation>Réserve</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>The best selection, with each parcel's species and how many of them depend on it.</source>
<translation>La meilleure sélection, avec les espèces de chaque parcelle et le nombre de celles qui en dépendent.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>Report</source>
<translation>Rapport</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>One page to hand on, with the answer in plain words and a map. It needs no network.</source>
<translation>Une page à transmettre, avec la réponse en clair et une carte. Elle se lit sans réseau.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>From sightings to a reserve</source>
<translation>Des observations à la réserve</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>Lays hexagons over a study area, counts the sightings in each, and selects the hexagons that together cover the most species.
To change the steps, open resources/sightings_to_reserve.model3, in the plugin's folder, in the Model Designer and save a copy.</source>
<translation>Couvre une zone d’étude d’hexagones, compte les observations de chacun, et sélectionne les hexagones qui couvrent ensemble le plus d’espèces.
Pour modifier les étapes, ouvrez resources/sightings_to_reserve.model3, du dossier de l’extension, dans le Modeleur et enregistrez une copie.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>Write it for</source>
<translation>Écrire pour</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>prioritizr's marxan_problem() needs ids from 1, and has its own name for the targets.</source>
<translation>La fonction marxan_problem() de prioritizr exige des identifiants à partir de 1, et nomme les cibles à sa façon.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>A Marxan project can't be combined with futures or probabilities. Keep the rows of one future; and to export probabilities as plain amounts, choose them as 'Occurrence table: amount field' (OCCURRENCE_AMOUNT_FIELD).</source>
<translation>Un projet Marxan est incompatible avec des futurs ou des probabilités. Gardez les lignes d’un seul futur ; et pour exporter des probabilités comme de simples quantités, choisissez-les dans « Table d’occurrences : champ de quantité » (OCCURRENCE_AMOUNT_FIELD).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>Export a Marxan project</source>
<translation>Exporter un projet Marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>Writes the parcels, costs, locks, species and targets as a project for Marxan or prioritizr: input.dat, with pu.dat, spec.dat and puvspr.dat in a folder named input.

With a boundary weight, it also writes BLM and bound.dat: from a table of boundaries, or measured from the shapes in km.

A species with no target is asked for in one parcel. Marxan's spf is set high, so that it meets the targets.</source>
<translation>Écrit les parcelles, les coûts, les verrous, les espèces et les cibles sous forme de projet pour Marxan ou prioritizr : input.dat, avec pu.dat, spec.dat et puvspr.dat dans un dossier nommé input.

Avec un poids du périmètre, écrit aussi BLM et bound.dat : d’après une table des frontières, ou par mesure des géométries en km.

Une espèce sans cible est demandée dans une parcelle. Le spf de Marxan est fixé haut, pour qu’il atteigne les cibles.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>Project folder</source>
<translation>Dossier du projet</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>An earlier export in it is replaced, unless you have changed it. No other file is.</source>
<translation>Un export antérieur y est remplacé, sauf si vous l’avez modifié. Aucun autre fichier ne l’est.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>Planning unit layer</source>
<translation>Couche des unités de planification</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>The parcels with Marxan's id, puid, for mapping its results.</source>
<translation>Les parcelles avec l’identifiant de Marxan, puid, pour cartographier ses résultats.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>Marxan parameter file (input.dat)</source>
<translation>Fichier de paramètres Marxan (input.dat)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>No boundary file was written. For one, give a boundary weight, even 0.</source>
<translation>Aucun fichier de frontières n’a été écrit. Pour en obtenir un, donnez un poids du périmètre, même 0.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>The lengths in bound.dat were measured in km, so BLM is per km.</source>
<translation>Les longueurs de bound.dat sont mesurées en km : le BLM s’entend donc par km.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>Wrote {file}. Give it to marxan_problem() in R.</source>
<translation>{file} a été écrit. Donnez-le à marxan_problem() dans R.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>Wrote {file}. Run Marxan in that folder. If it misses a target, raise spf in spec.dat.</source>
<translation>{file} a été écrit. Lancez Marxan dans ce dossier. S’il manque une cible, augmentez spf dans spec.dat.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>Marxan id</source>
<translation>Identifiant Marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>Marxan planning units</source>
<translation>Unités de planification Marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Import a Marxan project</source>
<translation>Importer un projet Marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Reads a Marxan project's planning units, costs, locks, amounts, targets and boundaries.

To solve it, give the outputs to 'Meet every target at the least cost' as the parcels, the occurrence table, the targets by species and the boundaries. Choose cost as the cost field, locked_in and locked_out as the locks, and the boundary weight that the log gives.

A project of Marxan with Zones also gives the tables of zones, for 'Divide into zones'.

'Solve a Marxan project' does all that in one step.

What is not modelled here, such as clump sizes, is named in the log.</source>
<translation>Lit les unités de planification, les coûts, les verrous, les quantités, les cibles et les frontières d’un projet Marxan.

Pour le résoudre, donnez les sorties à « Atteindre toutes les cibles au moindre coût » comme parcelles, table d’occurrences, cibles par espèce et frontières. Choisissez cost comme champ de coût, locked_in et locked_out comme verrous, et le poids du périmètre indiqué dans le journal.

Un projet Marxan with Zones donne aussi les tables de zones, pour « Répartir en zones ».

« Résoudre un projet Marxan » fait tout cela en une étape.

Ce qui n’est pas modélisé ici, comme la taille des agrégats, est signalé dans le journal.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>A row for each planning unit: parcel, cost, locked_in, locked_out and the layer's fields.</source>
<translation>Une ligne par unité de planification : parcel, cost, locked_in, locked_out et les champs de la couche.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Occurrences</source>
<translation>Occurrences</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>A row for each species in each parcel: parcel, species, amount and marxan_id.</source>
<translation>Une ligne par espèce et par parcelle : parcel, species, amount et marxan_id.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Targets and weights by species</source>
<translation>Cibles et poids par espèce</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>A row for each species: species, target, unit and weight.</source>
<translation>Une ligne par espèce : species, target, unit et weight.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Boundaries</source>
<translation>Frontières</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>A row for each pair of neighbours and each outer edge: id1, id2, boundary and directed.</source>
<translation>Une ligne par paire de voisines et par bord extérieur : id1, id2, boundary et directed.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Boundary weight (BLM)</source>
<translation>Poids du périmètre (BLM)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Imported {parcels:,} parcels ({locked_in:,} locked in, {locked_out:,} locked out) and {species:,} species.</source>
<translation>Parcelles importées : {parcels:,} (imposées : {locked_in:,} ; exclues : {locked_out:,}). Espèces : {species:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>To price boundaries as Marxan does, use their table with a boundary weight of {weight:.15g}.</source>
<translation>Pour compter les frontières comme Marxan, utilisez leur table avec un poids du périmètre de {weight:.15g}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>The project has a boundary term, with the weight {weight:.15g}. To plan with it, ask for the output Boundaries (OUTPUT_BOUNDARIES).</source>
<translation>Le projet a un terme de périmètre, de poids {weight:.15g}. Pour en tenir compte, demandez la sortie Frontières (OUTPUT_BOUNDARIES).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>The layer's own fields were left out, because the output's format holds at most {limit:,}.</source>
<translation>Les champs propres à la couche ont été omis, car le format de sortie en admet au plus {limit:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Marxan parcels</source>
<translation>Parcelles Marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Marxan's id of the species</source>
<translation>Identifiant Marxan de l’espèce</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Amount</source>
<translation>Quantité</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Marxan occurrences</source>
<translation>Occurrences Marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Unit of the target</source>
<translation>Unité de la cible</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Marxan targets</source>
<translation>Cibles Marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Marxan boundaries</source>
<translation>Frontières Marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/project_files.py" />
<source>Marxan files (*.dat *.DAT);;All files (*.*)</source>
<translation>Fichiers Marxan (*.dat *.DAT);;Tous les fichiers (*.*)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/project_files.py" />
<source>It names pu.dat, spec.dat and puvspr.dat, which are looked for from its own folder.</source>
<translation>Il désigne pu.dat, spec.dat et puvspr.dat, qui sont cherchés à partir de son propre dossier.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/project_files.py" />
<source>Gives the units their shapes and its fields. Without it they are points at xloc and yloc, or a plain table.</source>
<translation>Donne aux unités leur géométrie et ses champs. Sans elle, ce sont des points en xloc et yloc, ou une simple table.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/project_files.py" />
<source>Planning unit id</source>
<translation>Identifiant de l’unité de planification</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/project_files.py" />
<source>The field that holds the ids of pu.dat. By default, the first of these: {names}.</source>
<translation>Le champ qui contient les identifiants de pu.dat. Par défaut, le premier de ceux-ci : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/project_files.py" />
<source>{layer} has no shapes. Choose a map layer, or none.</source>
<translation>{layer} n’a pas de géométries. Choisissez une couche géographique, ou aucune.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>Boundary weight (instead of the project's BLM)</source>
<translation>Poids du périmètre (à la place du BLM du projet)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>What each unit of length in the boundary file costs. 0 finds the cheapest reserve. If the project has no such file, it is per km, measured from the planning unit layer.</source>
<translation>Ce que coûte chaque unité de longueur du fichier de frontières. 0 donne la réserve la moins chère. Si le projet n’a pas ce fichier, le poids s’entend par km, mesuré sur la couche des unités de planification.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>Lower targets that are out of reach</source>
<translation>Abaisser les cibles hors d’atteinte</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>Where Marxan would miss a target that can't be met, hold all that is available instead.</source>
<translation>Là où Marxan manquerait une cible impossible à atteindre, retenir plutôt tout ce qui est disponible.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>Plan without the rules that are not modelled</source>
<translation>Planifier sans les règles non modélisées</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>Otherwise a project with clump sizes, a cost threshold or the like stops the run.</source>
<translation>Sinon, un projet avec des tailles d’agrégats, un seuil de coût ou autre règle de ce genre arrête le traitement.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>A boundary weight (BOUNDARY_WEIGHT)</source>
<translation>Un poids du périmètre (BOUNDARY_WEIGHT)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>The plan would not be the one that the project asks for. Change the project, or tick 'Plan without the rules that are not modelled' (SKIP_UNMODELLED).</source>
<translation>Le plan ne serait pas celui que demande le projet. Modifiez le projet, ou cochez « Planifier sans les règles non modélisées » (SKIP_UNMODELLED).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>the planning unit layer (PARCELS)</source>
<translation>la couche des unités de planification (PARCELS)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>Solve a Marxan project</source>
<translation>Résoudre un projet Marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>conservation,planning,minimum set,blm,boundary,connectivity,minpatch,cluz,qmarxan,zones</source>
<translation>conservation,planification,ensemble minimal,blm,périmètre,connectivité,minpatch,cluz,qmarxan,zones</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>Finds the reserve that meets every target of a Marxan project with the least cost + BLM x boundary, and says how far from the best possible it can at most be. It takes the project's costs, locks, targets, boundary file and BLM. There is no spf to calibrate, and Marxan need not be installed.
To do without a BLM too, set the boundary weight to 0, prefer a compact reserve, and give an allowance: 0.05 spends up to 5% more on compactness. The rules on patches, such as a least area, are kept by the search itself, with no repair afterwards.
A project of Marxan with Zones gives a zoning, with its costs, locks and targets by zone.
Give the planning unit layer to get a map. A rule that is not modelled here, such as a clump size, stops the run.</source>
<translation>Trouve la réserve qui atteint toutes les cibles d’un projet Marxan en minimisant coût + BLM x périmètre, et indique son écart maximal au meilleur possible. Reprend les coûts, les verrous, les cibles, le fichier de frontières et le BLM du projet. Il n’y a pas de spf à calibrer, et Marxan n’a pas à être installé.
Pour vous passer aussi du BLM, mettez le poids du périmètre à 0, préférez une réserve compacte et donnez une marge : 0,05 consacre jusqu’à 5 % de plus à la compacité. Les règles de blocs, comme une surface minimale, sont respectées par la recherche elle-même, sans retouche après coup.
Un projet Marxan with Zones donne un zonage, avec ses coûts, ses verrous et ses cibles par zone.
Donnez la couche des unités de planification pour obtenir une carte. Une règle non modélisée ici, comme une taille d’agrégat, arrête le traitement.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>Folder for results in Marxan's format</source>
<translation>Dossier des résultats au format Marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>Gets _best and _ssoln, as .txt for CLUZ and as .csv for QMarxan. Results that Marxan wrote are never replaced.</source>
<translation>Reçoit _best et _ssoln, en .txt pour CLUZ et en .csv pour QMarxan. Les résultats écrits par Marxan ne sont jamais remplacés.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>The boundary weight is the project's BLM, {blm:.15g}.</source>
<translation>Le poids du périmètre est le BLM du projet, {blm:.15g}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>The boundary weight is {weight:.15g}, instead of the project's BLM, {blm:.15g}.</source>
<translation>Le poids du périmètre est de {weight:.15g}, à la place du BLM du projet, {blm:.15g}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>{option} needs to know which units are neighbours, but the project has no boundaries. Name a boundary file as BOUNDNAME, or give the units' polygons (PARCELS).</source>
<translation>{option} exige de savoir quelles unités sont voisines, mais le projet n’a pas de frontières. Désignez un fichier de frontières par BOUNDNAME, ou donnez les polygones des unités (PARCELS).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>The project has no boundaries, so they are measured from the shapes, in km.</source>
<translation>Le projet n’a pas de frontières : elles sont donc mesurées sur les géométries, en km.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>In Marxan's terms, Score = Cost = {cost:n}.</source>
<translation>Dans les termes de Marxan, Score = Cost = {cost:n}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>In Marxan's terms, Score {score:n} = Cost {cost:n} + BLM {blm:.15g} x Connectivity {boundary:n}.</source>
<translation>Dans les termes de Marxan, Score {score:n} = Cost {cost:n} + BLM {blm:.15g} x Connectivity {boundary:n}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>In the terms of Marxan with Zones, with the project's BLM, Score {score:n} = Cost {cost:n} + Connection Strength {strength:n}.</source>
<translation>Dans les termes de Marxan with Zones, avec le BLM du projet, Score {score:n} = Cost {cost:n} + Connection Strength {strength:n}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>{folder} also holds results of a Marxan run, which do not describe this plan: {files}.</source>
<translation>{folder} contient aussi des résultats d’une exécution de Marxan, qui ne décrivent pas ce plan : {files}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>{scenario}_ssoln counts the best selection and its alternatives, {count:,} in all.</source>
<translation>{scenario}_ssoln compte la meilleure sélection et ses variantes, soit {count:,} en tout.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/unit_map.py" />
<source>Unit {unit} does not fit its layer: {cause} Correct that feature, or leave out the planning unit layer (PARCELS).</source>
<translation>L’unité {unit} ne convient pas à sa couche : {cause} Corrigez cette entité, ou retirez la couche des unités de planification (PARCELS).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/unit_map.py" />
<source>The shapes are joined by field {field} of {layer}.</source>
<translation>Les géométries sont jointes par le champ {field} de {layer}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/unit_map.py" />
<source>The shapes are joined by field {field} of {layer}. If another field holds the ids of pu.dat, choose it as the planning unit id (ID_FIELD).</source>
<translation>Les géométries sont jointes par le champ {field} de {layer}. Si un autre champ contient les identifiants de pu.dat, choisissez-le comme identifiant de l’unité de planification (ID_FIELD).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/unit_map.py" />
<source>Choose the field of {layer} that holds the ids of pu.dat (ID_FIELD): {names}.</source>
<translation>Choisissez le champ de {layer} qui contient les identifiants de pu.dat (ID_FIELD) : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/unit_map.py" />
<source>No value in field {field} of {layer} is the id of a unit, such as {ids}. Choose another planning unit id (ID_FIELD), or another layer.</source>
<translation>Aucune valeur du champ {field} de {layer} n’est l’identifiant d’une unité, comme {ids}. Choisissez un autre identifiant de l’unité de planification (ID_FIELD), ou une autre couche.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/unit_map.py" />
<source>These features of {layer} are not units of the project, and were left out: {ids}.</source>
<translation>Ces entités de {layer} ne sont pas des unités du projet, et ont été écartées : {ids}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/unit_map.py" />
<source>These units are not in {layer}, and were kept without a shape: {ids}.</source>
<translation>Ces unités ne sont pas dans {layer}, et ont été conservées sans géométrie : {ids}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/zone_tables.py" />
<source>Only for a project with zones: the table that 'Divide into zones' takes as {key}.</source>
<translation>Seulement pour un projet avec zones : la table que « Répartir en zones » prend comme {key}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/zone_tables.py" />
<source>Zone that it is locked to</source>
<translation>Zone où elle est imposée</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/zone_tables.py" />
<source>The project has zones. To plan with them, ask for all of these outputs: {keys}.</source>
<translation>Le projet a des zones. Pour en tenir compte, demandez toutes ces sorties : {keys}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/zone_tables.py" />
<source>Zones: contributions and targets by species</source>
<translation>Zones : contributions et cibles par espèce</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/zone_tables.py" />
<source>Zones: boundary multipliers</source>
<translation>Zones : coefficients de frontière</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Species coverage</source>
<translation>Couverture des espèces</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>A row per species: whether it is covered, how much is held, its target and any shortfall.</source>
<translation>Une ligne par espèce : si elle est couverte, la quantité retenue, sa cible et son éventuel déficit.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>HTML files (*.html)</source>
<translation>Fichiers HTML (*.html)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Species in all parcels</source>
<translation>Espèces dans l’ensemble des parcelles</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Parcels selected</source>
<translation>Parcelles sélectionnées</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Total cost</source>
<translation>Coût total</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Score (summed weight of the species covered)</source>
<translation>Score (somme des poids des espèces couvertes)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Cost of the parcels that are not locked in</source>
<translation>Coût des parcelles non imposées</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Relative shortfall (summed unmet parts of the targets)</source>
<translation>Déficit relatif (somme des parts non atteintes des cibles)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Largest shortfall (unmet part of the worst-off target)</source>
<translation>Plus grand déficit (part non atteinte de la cible la moins bien atteinte)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Sum of the benefit field</source>
<translation>Somme du champ de bénéfice</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Value that is optimised, with any weighted boundary</source>
<translation>Valeur optimisée, périmètre pondéré compris</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Length of the boundary</source>
<translation>Longueur du périmètre</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Number of patches</source>
<translation>Nombre de blocs</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Parcels added to or dropped from the previous plan</source>
<translation>Parcelles ajoutées ou retirées par rapport au plan précédent</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Proven the best possible</source>
<translation>Optimum prouvé</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/for_cells.py" />
<source>Rasters for limits and benefits</source>
<translation>Rasters des limites et des bénéfices</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/for_cells.py" />
<source>Amounts in each cell, such as tonnes of carbon. Name a band wherever a field is asked for.</source>
<translation>Des quantités par cellule, comme des tonnes de carbone. Nommez une bande partout où un champ est demandé.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/for_cells.py" />
<source>Prefer: benefit field</source>
<translation>Préférence : champ de bénéfice</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/for_cells.py" />
<source>The name of a band of the rasters for limits and benefits.</source>
<translation>Le nom d’une bande des rasters des limites et des bénéfices.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/for_cells.py" />
<source>Prefer: previous plan</source>
<translation>Préférence : plan précédent</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/for_cells.py" />
<source>A raster that is above 0 in the cells of an earlier plan.</source>
<translation>Un raster supérieur à 0 dans les cellules d’un plan antérieur.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/for_cells.py" />
<source>Least share of the whole area (%)</source>
<translation>Part minimale de la surface totale (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/for_cells.py" />
<source>Greatest share of the whole area (%)</source>
<translation>Part maximale de la surface totale (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/for_cells.py" />
<source>Locked-in parcels count toward it.</source>
<translation>Les parcelles imposées y sont comptées.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/given_reserve.py" />
<source>Reserve, by expression</source>
<translation>Réserve, par expression</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/given_reserve.py" />
<source>Reserve, as polygons</source>
<translation>Réserve, en polygones</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/given_reserve.py" />
<source>A field or an expression that is true for its parcels, such as status = 'protected'.</source>
<translation>Un champ ou une expression qui est vrai pour ses parcelles, comme statut = 'protégé'.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/given_reserve.py" />
<source>Existing reserves, or the output of another tool, in any CRS. With an expression as well, the parcels of both are taken.</source>
<translation>Des réserves existantes, ou la sortie d’un autre outil, dans n’importe quel SCR. Avec une expression en plus, les parcelles des deux sont prises.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/given_reserve.py" />
<source>The reserve holds no parcel. Check that the expression is true for some, or that the polygons lie over the parcels and the least share (MIN_OVERLAP) is not too high.</source>
<translation>La réserve ne contient aucune parcelle. Vérifiez que l’expression est vraie pour certaines, ou que les polygones recouvrent les parcelles et que la part minimale (MIN_OVERLAP) n’est pas trop élevée.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/overlap.py" />
<source>Least share of a parcel inside the polygons (%)</source>
<translation>Part minimale d’une parcelle dans les polygones (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/overlap.py" />
<source>A parcel is taken, with all its species, if this much of it is inside. 0 takes any overlap.</source>
<translation>Une parcelle est prise, avec toutes ses espèces, si cette part est à l’intérieur. Avec 0, tout recouvrement suffit.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/overlap.py" />
<source>Parcels at least {percent:g}% inside {table}: {count:,}. Left out because less is inside: {others:,}.</source>
<translation>Parcelles à {percent:g} % au moins dans {table} : {count:,}. Écartées car leur part est moindre : {others:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/overlap.py" />
<source>Parcels at least {percent:g}% inside {table}: {count:,}.</source>
<translation>Parcelles à {percent:g} % au moins dans {table} : {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/overlap.py" />
<source>Points of {table} taken as circles with the area in {field}: {count:,}.</source>
<translation>Points de {table} pris comme des cercles de la surface donnée par {field} : {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/plans.py" />
<source>The plan {table} has no field {field}, and can't be matched by overlap without polygons in both layers. Add that field, with the parcels' ids.</source>
<translation>Le plan {table} n’a pas de champ {field}, et ne peut pas être apparié par recouvrement sans polygones dans les deux couches. Ajoutez ce champ, avec les identifiants des parcelles.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/plans.py" />
<source>{table} names some parcels more than once. If it holds several plans, filter it to one.</source>
<translation>{table} cite certaines parcelles plusieurs fois. Si cette table contient plusieurs plans, filtrez-la pour n’en garder qu’un.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/plans.py" />
<source>The plan {table} holds none of the parcels. Check that it has rows, and that it lies over the parcels.</source>
<translation>Le plan {table} ne contient aucune des parcelles. Vérifiez qu’il a des lignes et qu’il recouvre les parcelles.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/plans.py" />
<source>The selection or filter of the parcel layer leaves out parcels of {table} ({count:,}).</source>
<translation>La sélection ou le filtre de la couche de parcelles écarte des parcelles de {table} ({count:,}).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/plans.py" />
<source>Parcels of {table}, by {field}: {count:,}.</source>
<translation>Parcelles de {table}, d’après {field} : {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/plans.py" />
<source>{file} names Marxan's planning units. Choose the field that holds their ids as 'Parcel id' (ID_FIELD).</source>
<translation>{file} cite des unités de planification de Marxan. Choisissez le champ de leurs identifiants dans « Identifiant de parcelle » (ID_FIELD).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/plans.py" />
<source>{file} selects units that the field {field} of the parcels lacks: {ids}. Choose the field that holds Marxan's ids as 'Parcel id' (ID_FIELD), and clear any filter or selection.</source>
<translation>{file} sélectionne des unités absentes du champ {field} des parcelles : {ids}. Choisissez le champ des identifiants de Marxan dans « Identifiant de parcelle » (ID_FIELD), et retirez tout filtre ou toute sélection.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/plans.py" />
<source>Units that Marxan's {file} selects: {count:,}.</source>
<translation>Unités que sélectionne le fichier Marxan {file} : {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/aim.py" />
<source>Cover the most species within the limits</source>
<translation>Couvrir le plus d’espèces dans les limites</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/aim.py" />
<source>Cover every species at the least cost</source>
<translation>Couvrir toutes les espèces au moindre coût</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/aim.py" />
<source>Get closest to the targets within the limits</source>
<translation>Approcher les cibles dans les limites</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/aim.py" />
<source>Get closest to the targets for the worst-off species first</source>
<translation>Approcher les cibles, les espèces les moins protégées d’abord</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/aim.py" />
<source>Aim of the plan</source>
<translation>Objectif du plan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/aim.py" />
<source>What the plan was made for. A loss or a boundary weight is counted in species, in money or parcels, or in shortfall, as the aim is.</source>
<translation>Ce pour quoi le plan a été fait. Une perte ou un poids du périmètre se compte en espèces, en argent ou en parcelles, ou en déficit, selon l’objectif.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/cell_maps.py" />
<source>{title} has costs below 0, down to {cost:g}. If that stands for NoData, declare it in the layer's properties.</source>
<translation>{title} a des coûts inférieurs à 0, jusqu’à {cost:g}. Si cette valeur signifie NoData, déclarez-la dans les propriétés de la couche.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/cell_maps.py" />
<source>Cells locked by {title}: {count:,}.</source>
<translation>Cellules verrouillées par {title} : {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/cell_maps.py" />
<source>{title} locks no cell. Check that it lies over the grid, and the least share of a parcel inside the polygons (MIN_OVERLAP).</source>
<translation>{title} ne verrouille aucune cellule. Vérifiez que cette couche recouvre la grille, ainsi que la part minimale d’une parcelle dans les polygones (MIN_OVERLAP).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/cell_maps.py" />
<source>Cells left out, with the value {value}, which looks like undeclared NoData in {bands}: {count:,}.</source>
<translation>Cellules écartées, de valeur {value}, qui ressemble à un NoData non déclaré dans {bands} : {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/costs.py" />
<source>Cost field</source>
<translation>Champ de coût</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/costs.py" />
<source>The cost of each parcel: zero or more, in any unit. Without it, all parcels cost the same.</source>
<translation>Le coût de chaque parcelle : positif ou nul, dans n’importe quelle unité. Sans lui, toutes les parcelles ont le même coût.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/limits.py" />
<source>Give this, a budget, or both. Locked-in parcels count toward it, unless you turn that off.</source>
<translation>Donnez ce nombre, un budget, ou les deux. Les parcelles imposées y sont comptées, sauf si vous le désactivez.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/limits.py" />
<source>The most that the selected parcels may cost together. It needs costs.</source>
<translation>Le coût total maximal des parcelles sélectionnées. Il exige des coûts.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/limits.py" />
<source>No limit is set. Give a number of parcels (MAX_PARCELS), a budget (BUDGET), or both.</source>
<translation>Aucune limite n’est fixée. Donnez un nombre de parcelles (MAX_PARCELS), un budget (BUDGET), ou les deux.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/limits.py" />
<source>A budget needs costs. Choose a cost raster (COST_RASTER), or limit the number of parcels.</source>
<translation>Un budget exige des coûts. Choisissez un raster de coût (COST_RASTER), ou limitez le nombre de parcelles.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/limits.py" />
<source>A budget needs costs. Choose a cost field (COST_FIELD), or limit the number of parcels.</source>
<translation>Un budget exige des coûts. Choisissez un champ de coût (COST_FIELD), ou limitez le nombre de parcelles.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/limits.py" />
<source>By default the most species if you give a limit, and otherwise the least cost.</source>
<translation>Par défaut, le plus d’espèces si vous donnez une limite, et sinon le moindre coût.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/locks.py" />
<source>Locked in: field or expression</source>
<translation>Parcelles imposées : champ ou expression</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/locks.py" />
<source>A field or an expression that is true for existing reserves. They are always selected.</source>
<translation>Un champ ou une expression qui est vrai pour les réserves existantes. Elles sont toujours sélectionnées.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/locks.py" />
<source>Locked out: field or expression</source>
<translation>Parcelles exclues : champ ou expression</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/locks.py" />
<source>A field or an expression that is true for the parcels that are never selected.</source>
<translation>Un champ ou une expression qui est vrai pour les parcelles à ne jamais sélectionner.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/locks.py" />
<source>Locked in: count toward the limits</source>
<translation>Parcelles imposées : les compter dans les limites</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/locks.py" />
<source>Turn this off to add new parcels, or spend the budget, on top of those that are locked in.</source>
<translation>Désactivez cette option pour ajouter des parcelles, ou dépenser le budget, en sus des parcelles imposées.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>Occurrence table (instead of species fields)</source>
<translation>Table d’occurrences (à la place des champs d’espèces)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>A table with a row for each species in each parcel, and the fields parcel, species and, if you have it, amount. The Species per parcel tools write one.</source>
<translation>Une table avec une ligne par espèce et par parcelle, et les champs parcel, species et, si vous l’avez, amount. Les outils « Espèces par parcelle » en écrivent une.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>Occurrence table: parcel field</source>
<translation>Table d’occurrences : champ de parcelle</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>Holds the parcel ids. By default, parcel.</source>
<translation>Contient les identifiants des parcelles. Par défaut, parcel.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>Occurrence table: species field</source>
<translation>Table d’occurrences : champ d’espèce</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>Holds the names. By default, species.</source>
<translation>Contient les noms. Par défaut, species.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>Occurrence table: amount field</source>
<translation>Table d’occurrences : champ de quantité</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>Holds counts or areas. By default, amount or probability; if there is no such field, each row counts as 1.</source>
<translation>Contient des effectifs ou des surfaces. Par défaut, amount ou probability ; sans un tel champ, chaque ligne compte pour 1.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>Occurrence table: future field</source>
<translation>Table d’occurrences : champ de futur</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>Names each row's future. Every target must hold in each. By default, future or scenario.</source>
<translation>Nomme le futur de chaque ligne. Chaque cible doit être atteinte dans chacun. Par défaut, future ou scenario.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>An occurrence table needs a parcel id field, and {table} has none named parcel. Choose one as the parcel id (ID_FIELD): {names}.</source>
<translation>Une table d’occurrences exige un champ d’identifiant de parcelle, et {table} n’en a aucun nommé parcel. Choisissez-en un comme identifiant de parcelle (ID_FIELD) : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>They are taken as probabilities. To add them up as plain amounts, choose that field as 'Occurrence table: amount field' (OCCURRENCE_AMOUNT_FIELD).</source>
<translation>Les valeurs sont prises comme des probabilités. Pour les additionner comme de simples quantités, choisissez ce champ dans « Table d’occurrences : champ de quantité » (OCCURRENCE_AMOUNT_FIELD).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/other_limits.py" />
<source>Limits on anything</source>
<translation>Limites sur toute grandeur</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/other_limits.py" />
<source>A table with the columns field, min and max. Each row limits the sum of a field or an expression over the reserve, locked-in parcels included. 30% is of the sum over all parcels, and area_km2 is the area on the ground.</source>
<translation>Une table avec les colonnes field, min et max. Chaque ligne limite la somme d’un champ ou d’une expression sur la réserve, parcelles imposées comprises. 30% s’entend de la somme sur toutes les parcelles, et area_km2 est la surface au sol.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/other_limits.py" />
<source>The area is measured from the parcels' shapes, but {table} has no polygons. Choose a polygon layer, or limit a field that holds the areas.</source>
<translation>La surface est mesurée sur la géométrie des parcelles, mais {table} n’a pas de polygones. Choisissez une couche de polygones, ou limitez un champ qui contient les surfaces.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/other_limits.py" />
<source>area (km²)</source>
<translation>surface (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/other_limits.py" />
<source>The sum of {name} over all parcels is negative. Give numbers, not percentages.</source>
<translation>La somme de {name} sur toutes les parcelles est négative. Donnez des nombres, et non des pourcentages.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/other_limits.py" />
<source>This limit speaks of zones, but the plan has none. Leave the zone out.</source>
<translation>Cette limite porte sur des zones, mais le plan n’en a pas. Retirez la zone.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/other_limits.py" />
<source>There is no zone {unknown}. Use one of: {zones}.</source>
<translation>La zone {unknown} n’existe pas. Utilisez l’une de celles-ci : {zones}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/parcel_layer.py" />
<source>The hexagons or other planning units to choose from, usually with a column for each species. A table with no geometry will do.</source>
<translation>Les hexagones ou autres unités de planification parmi lesquels choisir, en général avec une colonne par espèce. Une table sans géométrie convient aussi.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/parcel_layer.py" />
<source>{layer} is the result of an earlier run, so only the parcels in it can be chosen. To plan over all the land, choose the original layer as 'Parcels' (INPUT).</source>
<translation>{layer} est le résultat d’un traitement antérieur : seules ses parcelles peuvent être choisies. Pour planifier sur tout le territoire, choisissez la couche d’origine dans « Parcelles » (INPUT).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/parcel_layer.py" />
<source>Parcels are named by feature id. To use your own ids, choose a field as Parcel id.</source>
<translation>Les parcelles sont désignées par leur identifiant d’entité. Pour utiliser les vôtres, choisissez un champ dans « Identifiant de parcelle ».</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/parcel_layer.py" />
<source>These fields have no effect until you choose them: {names}.</source>
<translation>Ces champs sont sans effet tant que vous ne les choisissez pas : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/parcel_layer.py" />
<source>Parcel id</source>
<translation>Identifiant de parcelle</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/parcel_layer.py" />
<source>A field that is different for every parcel. By default the field named parcel or, failing that, the feature id. An occurrence table needs a real field.</source>
<translation>Un champ différent pour chaque parcelle. Par défaut, le champ nommé parcel ou, à défaut, l’identifiant d’entité. Une table d’occurrences exige un vrai champ.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Cost raster</source>
<translation>Raster de coût</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Its cells that have a value are the parcels. Without it, they are the cells of the first raster's grid in which any species has a value, and all cost the same.</source>
<translation>Ses cellules qui ont une valeur sont les parcelles. Sans lui, ce sont les cellules de la grille du premier raster où une espèce a une valeur, et toutes ont le même coût.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Locked in: raster</source>
<translation>Parcelles imposées : raster</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Cells above 0 are always selected.</source>
<translation>Les cellules supérieures à 0 sont toujours sélectionnées.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Locked out: raster</source>
<translation>Parcelles exclues : raster</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Cells above 0 are never selected.</source>
<translation>Les cellules supérieures à 0 ne sont jamais sélectionnées.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Such as a number that stands for NoData, but is not declared.</source>
<translation>Par exemple un nombre qui signifie NoData, sans être déclaré.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>The grid of {title} has {cells:,} cells, and the limit is {most:,}.</source>
<translation>La grille de {title} compte {cells:,} cellules, et la limite est de {most:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Resampled by area to the grid of {title}: {names}.</source>
<translation>Rééchantillonnés au prorata des surfaces sur la grille de {title} : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Cells that cost 0 in {title} and are NoData for every species: {count:,}. They count as free land. If 0 stands for NoData, such as the sea, declare it in the layer's properties.</source>
<translation>Cellules de coût 0 dans {title}, et NoData pour toutes les espèces : {count:,}. Elles comptent comme des terrains gratuits. Si 0 signifie NoData, comme la mer, déclarez-le dans les propriétés de la couche.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>The parcels are {count:,} cells of about {km2:rough} km².</source>
<translation>Les parcelles sont {count:,} cellules d’environ {km2:rough} km².</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>The cells have no {name}. They have: {names}. To add to those, choose 'Rasters for limits and benefits' (OTHER_RASTERS).</source>
<translation>Les cellules n’ont pas de {name}. Elles ont : {names}. Pour en ajouter, choisissez « Rasters des limites et des bénéfices » (OTHER_RASTERS).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>No species was found in any cell of {title}. Check that the rasters have values in the same places, and the least value that counts (THRESHOLD).</source>
<translation>Aucune espèce n’a été trouvée dans les cellules de {title}. Vérifiez que les rasters ont des valeurs aux mêmes endroits, ainsi que la valeur minimale prise en compte (THRESHOLD).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Cells that have species but no cost in {title}: {count:,}. They are no parcels, and what they hold, up to {share:.1%} of a species, counts toward no total.</source>
<translation>Cellules qui ont des espèces mais pas de coût dans {title} : {count:,}. Ce ne sont pas des parcelles, et ce qu’elles abritent, jusqu’à {share:.1%} d’une espèce, ne compte dans aucun total.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>These rasters do not overlap {title}: {names}. Check the CRS of each, or leave them out.</source>
<translation>Ces rasters ne recouvrent pas {title} : {names}. Vérifiez le SCR de chacun, ou retirez-les.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Cells that are locked both in and out: {count:,}, such as the one at {place}. Remove them from one of the two.</source>
<translation>Cellules à la fois imposées et exclues : {count:,}, comme celle située en {place}. Retirez-les de l’une des deux couches.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>{title} has no cell with a value. Check its NoData.</source>
<translation>{title} n’a aucune cellule avec une valeur. Vérifiez son NoData.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>{title} has {count:,} cells with a value, and the limit is {most:,}.</source>
<translation>{title} a {count:,} cellules avec une valeur, et la limite est de {most:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Cells of {size} would fit. Resample that raster with 'Warp (reproject)', or clip it; the others will follow its grid.</source>
<translation>Des cellules de {size} conviendraient. Rééchantillonnez ce raster avec « Projection (warp) », ou découpez-le ; les autres suivront sa grille.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>{title} ({key}) has {count:,} bands. Keep one, with 'Rearrange bands'.</source>
<translation>{title} ({key}) a {count:,} bandes. N’en gardez qu’une, avec « Réorganiser les bandes ».</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>The rasters have {values:,.0f} values, and the limit is {most:,}. Cells of {size} would fit. Resample them with 'Warp (reproject)', or plan for fewer species.</source>
<translation>Les rasters comptent {values:,.0f} valeurs, et la limite est de {most:,}. Des cellules de {size} conviendraient. Rééchantillonnez-les avec « Projection (warp) », ou planifiez pour moins d’espèces.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>{side:n} {unit}</source>
<translation>{side:n} {unit}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/species_fields.py" />
<source>Species fields (detected if empty)</source>
<translation>Champs d’espèces (détectés si vide)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/species_fields.py" />
<source>One column for each species, holding 0/1, yes/no, counts or other amounts. NULL is absent. Columns of 0/1 or yes/no are detected; counts must be chosen here or by a pattern.</source>
<translation>Une colonne par espèce, contenant 0/1, oui/non, des effectifs ou d’autres quantités. NULL vaut absence. Les colonnes 0/1 ou oui/non sont détectées ; les effectifs doivent être choisis ici ou par un motif.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/species_fields.py" />
<source>Species fields by pattern</source>
<translation>Champs d’espèces, par motif</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/species_fields.py" />
<source>Takes the fields whose names match, such as sp_*. A lone * takes every numeric field except ids, areas, costs and the like.</source>
<translation>Prend les champs dont le nom correspond, comme sp_*. Un * seul prend tous les champs numériques, sauf les identifiants, surfaces, coûts et assimilés.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/species_fields.py" />
<source>The id or cost field can't also be a species. Remove {names} from the species fields.</source>
<translation>Le champ d’identifiant ou de coût ne peut pas être aussi une espèce. Retirez {names} des champs d’espèces.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/species_fields.py" />
<source>Species were given both as fields and as an occurrence table. Leave one out.</source>
<translation>Les espèces sont données à la fois par des champs et par une table d’occurrences. Retirez l’un des deux.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/species_fields.py" />
<source>The pattern {pattern} matches no species field of {table}. Its fields are: {names}.</source>
<translation>Le motif {pattern} ne correspond à aucun champ d’espèce de {table}. Ses champs sont : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/species_fields.py" />
<source>No species were found among the fields of {table} ({names}). Choose the species fields, or give an occurrence table.</source>
<translation>Aucune espèce n’a été trouvée parmi les champs de {table} ({names}). Choisissez les champs d’espèces, ou donnez une table d’occurrences.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/species_fields.py" />
<source>Fields taken as species ({count:,}): {taken}. Left out: {left}.</source>
<translation>Champs pris comme espèces ({count:,}) : {taken}. Écartés : {left}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/species_fields.py" />
<source>{table} has a field named {name}, but each row is read as a parcel. If the rows are species, transpose the table. If they are occurrences, give it as OCCURRENCES. If they are parcels, choose the species fields (SPECIES_FIELDS).</source>
<translation>{table} a un champ nommé {name}, mais chaque ligne est lue comme une parcelle. Si les lignes sont des espèces, transposez la table. Si ce sont des occurrences, donnez-la dans OCCURRENCES. Si ce sont des parcelles, choisissez les champs d’espèces (SPECIES_FIELDS).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/target_rule.py" />
<source>The rule for targets (TARGET_RULE) uses {unknown}. It knows species, total, n_parcels, range_km2 and the fields of the species table (SPECIES_SETTINGS). Correct the name, give that table or, if text was meant, put it in single quotes.</source>
<translation>La règle des cibles (TARGET_RULE) utilise {unknown}. Elle connaît species, total, n_parcels, range_km2 et les champs de la table des espèces (SPECIES_SETTINGS). Corrigez le nom, donnez cette table ou, s’il s’agit d’un texte, mettez-le entre apostrophes.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/target_rule.py" />
<source>The rule for targets (TARGET_RULE) gives {value} for {first}, and no number of 0 or more for these: {species}. Make it give one for every species, with ELSE or coalesce() for those that the species table lacks.</source>
<translation>La règle des cibles (TARGET_RULE) donne {value} pour {first}, et aucun nombre positif ou nul pour celles-ci : {species}. Faites qu’elle en donne un pour chaque espèce, avec ELSE ou coalesce() pour celles qui manquent dans la table des espèces.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/target_rule.py" />
<source>The rule for targets (TARGET_RULE) uses range_km2, but {table} has no polygons to measure. Use n_parcels times a parcel's area, or give range_km2 in the species table.</source>
<translation>La règle des cibles (TARGET_RULE) utilise range_km2, mais {table} n’a pas de polygones à mesurer. Utilisez n_parcels multiplié par la surface d’une parcelle, ou donnez range_km2 dans la table des espèces.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/target_rule.py" />
<source>The rule for targets (TARGET_RULE) uses range_km2, and the amounts may be km², but nothing says so. If they are, write total in its place, or tabulate to a GeoPackage. Otherwise, give range_km2 in the species table.</source>
<translation>La règle des cibles (TARGET_RULE) utilise range_km2, et les quantités sont peut-être des km², mais rien ne l’indique. Si c’est le cas, écrivez total à sa place, ou tabulez vers un GeoPackage. Sinon, donnez range_km2 dans la table des espèces.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>Targets: for every species</source>
<translation>Cibles : pour toutes les espèces</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>How much of a species must be held for it to count as covered. By default, any amount will do.</source>
<translation>La quantité d’une espèce à retenir pour qu’elle soit couverte. Par défaut, toute quantité suffit.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>Parcels that hold the species</source>
<translation>Parcelles qui abritent l’espèce</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>Percent of the species' total</source>
<translation>Pourcentage du total de l’espèce</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>Targets: unit</source>
<translation>Cibles : unité</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>Percent runs from 0 to 100, of the total in all parcels, locked-out ones included.</source>
<translation>Le pourcentage va de 0 à 100, et porte sur le total de toutes les parcelles, exclues comprises.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>A table with the field species and any of target, unit (parcels, amount or percent), weight and group. An empty cell, or a species with no row, keeps the target and unit above, and weighs 1.</source>
<translation>Une table avec le champ species et, au choix, target, unit (parcels, amount ou percent), weight et group. Une cellule vide, ou une espèce sans ligne, garde la cible et l’unité ci-dessus, et un poids de 1.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>Targets: by rule</source>
<translation>Cibles : par règle</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>An expression that gives each species' target, in the unit above. It sees species, total, n_parcels, range_km2 and the fields of the species table, whose own target wins. For example: if(range_km2 &lt; 1000, 100, 30).</source>
<translation>Une expression qui donne la cible de chaque espèce, dans l’unité ci-dessus. Elle dispose de species, total, n_parcels, range_km2 et des champs de la table des espèces, dont la cible l’emporte. Par exemple : if(range_km2 &lt; 1000, 100, 30).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>Targets: lower those that are out of reach</source>
<translation>Cibles : abaisser celles qui sont hors d’atteinte</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>If all available parcels together can't meet a target, lower it to what they hold.</source>
<translation>Si toutes les parcelles disponibles réunies n’atteignent pas une cible, l’abaisser à ce qu’elles abritent.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>The rule “{name}” gives a percent. Set 'Targets: unit' (TARGET_UNIT) to percent.</source>
<translation>La règle « {name} » donne un pourcentage. Réglez « Cibles : unité » (TARGET_UNIT) sur pourcentage.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>The parcels look like an imported Marxan project, but its targets were not given, so any amount covers a species. Choose the import's targets as 'Targets and weights by species' (SPECIES_SETTINGS), or set a TARGET.</source>
<translation>Les parcelles semblent venir d’un projet Marxan importé, mais ses cibles n’ont pas été données : toute quantité couvre donc une espèce. Choisissez les cibles de l’import dans « Cibles et poids par espèce » (SPECIES_SETTINGS), ou renseignez TARGET.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>The unit of the target has no effect, because no target was given.</source>
<translation>L’unité de la cible est sans effet, car aucune cible n’a été donnée.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>A target of {given:g} would be read as a number of parcels. If it is a proportion, give {meant:g} with the unit percent (TARGET_UNIT). If it is an amount, choose that unit.</source>
<translation>Une cible de {given:g} serait lue comme un nombre de parcelles. Si c’est une proportion, donnez {meant:g} avec l’unité pourcentage (TARGET_UNIT). Si c’est une quantité, choisissez cette unité.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>Weights by species</source>
<translation>Poids par espèce</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>A table with the fields species and weight. A species with no row weighs 1.</source>
<translation>Une table avec les champs species et weight. Une espèce sans ligne a un poids de 1.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/uncertainty.py" />
<source>Futures: baseline</source>
<translation>Futurs : référence</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/uncertainty.py" />
<source>The name of the future that a percent target is of, such as present. By default, a percent is of each future's own total, however far that shrinks.</source>
<translation>Le nom du futur sur lequel porte une cible en pourcentage, comme present. Par défaut, un pourcentage porte sur le total propre à chaque futur, si réduit soit-il.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/uncertainty.py" />
<source>Amounts are probabilities</source>
<translation>Les quantités sont des probabilités</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/uncertainty.py" />
<source>Each amount is the chance, from 0 to 1, that the species is in the parcel. The most species then means the most expected. A field named probability turns this on.</source>
<translation>Chaque quantité est la probabilité, de 0 à 1, que l’espèce soit dans la parcelle. Le plus d’espèces signifie alors le plus d’espèces attendues. Un champ nommé probability active cette option.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/uncertainty.py" />
<source>Probabilities: confidence</source>
<translation>Probabilités : niveau de confiance</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/uncertainty.py" />
<source>A species is covered when its chance reaches this, such as 0.95. It replaces the targets.</source>
<translation>Une espèce est couverte quand sa probabilité atteint ce niveau, par exemple 0,95. Il remplace les cibles.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/uncertainty.py" />
<source>Phylogeny (Newick file)</source>
<translation>Phylogénie (fichier Newick)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/uncertainty.py" />
<source>A tree with branch lengths, and a tip for each species. The most species then means the most phylogenetic diversity.</source>
<translation>Un arbre avec des longueurs de branches, et une feuille par espèce. Le plus d’espèces signifie alors la plus grande diversité phylogénétique.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/zones.py" />
<source>A table with a row for each zone, from what is left open to the strictest: zone, cost (a number that multiplies the cost field, or an expression) and contribution (the part of a species that counts there, 0 to 1). It may add target (the percent of each species that must lie in the zone), locked_in and locked_out (expressions), and colour.</source>
<translation>Une table avec une ligne par zone, de celle qui reste libre à la plus stricte : zone, cost (un nombre qui multiplie le champ de coût, ou une expression) et contribution (la fraction d’une espèce qui y compte, de 0 à 1). Elle peut ajouter target (le pourcentage de chaque espèce qui doit se trouver dans la zone), locked_in et locked_out (des expressions), et colour.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/zones.py" />
<source>A table with the fields zone and species, and any of contribution, target and unit (percent by default). With a field parcel, a contribution is for that parcel alone.</source>
<translation>Une table avec les champs zone et species et, au choix, contribution, target et unit (percent par défaut). Avec un champ parcel, une contribution ne vaut que pour cette parcelle.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/zones.py" />
<source>A table with the fields zone1, zone2 and multiplier: what a boundary between them counts for, 1 by default. For a buffer, give the two zones that it is to keep apart 4 or so. It needs a boundary weight, or a preference for compactness.</source>
<translation>Une table avec les champs zone1, zone2 et multiplier : ce que compte une frontière entre ces zones, 1 par défaut. Pour une zone tampon, donnez environ 4 aux deux zones qu’elle doit séparer. Il faut un poids du périmètre, ou une préférence pour la compacité.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/zones.py" />
<source>Settings for zones need the zones. Choose their table as 'Zones' (ZONES).</source>
<translation>Les réglages de zones exigent des zones. Choisissez leur table dans « Zones » (ZONES).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/zones.py" />
<source>The boundary multipliers (ZONE_BOUNDARIES) shape nothing until you prefer a compact reserve (PREFER) or give a boundary weight (BOUNDARY_WEIGHT).</source>
<translation>Les coefficients de frontière (ZONE_BOUNDARIES) sont sans effet tant que vous ne préférez pas une réserve compacte (PREFER) ou ne donnez pas un poids du périmètre (BOUNDARY_WEIGHT).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/zones.py" />
<source>The colour {colour} in {place} is unknown. Write it like #0072b2, or as an English name.</source>
<translation>La couleur {colour} dans {place} est inconnue. Écrivez-la comme #0072b2, ou par son nom anglais.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/alternatives.py" />
<source>Alternatives to find</source>
<translation>Variantes à trouver</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/alternatives.py" />
<source>Other selections that are as good, and as unlike one another as can be found. 0 for none.</source>
<translation>D’autres sélections aussi bonnes, et aussi différentes entre elles que possible. 0 pour aucune.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/alternatives.py" />
<source>Alternatives: least difference (parcels)</source>
<translation>Variantes : différence minimale (parcelles)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/alternatives.py" />
<source>Every two selections, the best included, differ by at least this many swaps.</source>
<translation>Deux sélections quelconques, la meilleure comprise, diffèrent d’au moins ce nombre d’échanges.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/alternatives.py" />
<source>Alternatives: tolerance (0 to 1)</source>
<translation>Variantes : tolérance (0 à 1)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/alternatives.py" />
<source>How much worse than the best an alternative may be: 0.02 is 2%. With 0, all are as good.</source>
<translation>De combien une variante peut être moins bonne que la meilleure : 0,02 vaut 2 %. Avec 0, toutes se valent.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/alternatives.py" />
<source>Alternatives: measure the tolerance on what is new</source>
<translation>Variantes : mesurer la tolérance sur ce qui est nouveau</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/alternatives.py" />
<source>The tolerance is then a share of the new spending, or of what the plan gains, and not of a total that includes the locked-in parcels.</source>
<translation>La tolérance est alors une part de la dépense nouvelle, ou du gain du plan, et non d’un total qui comprend les parcelles imposées.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>Harmony: memory size (HMS)</source>
<translation>Harmonie : taille de la mémoire (HMS)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>How many selections the search remembers and draws on.</source>
<translation>Le nombre de sélections que la recherche mémorise et dont elle s’inspire.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>Harmony: memory rate (0 to 1)</source>
<translation>Harmonie : taux de recours à la mémoire (0 à 1)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>The chance that a parcel is taken or left as in a remembered selection, and not at random.</source>
<translation>La probabilité qu’une parcelle soit prise ou laissée comme dans une sélection mémorisée, et non au hasard.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>Harmony: selection rate factor (alpha)</source>
<translation>Harmonie : facteur du taux de sélection (alpha)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>Scales each parcel's chance of being drawn, so that a random selection fills up.</source>
<translation>Ajuste la probabilité de tirage de chaque parcelle, pour qu’une sélection aléatoire se remplisse.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>Harmony: first draws per memory slot</source>
<translation>Harmonie : tirages initiaux par place en mémoire</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>Published method only: the first memory is the best of this many draws for each slot.</source>
<translation>Méthode publiée seulement : la mémoire initiale garde le meilleur de ce nombre de tirages par place.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>Harmony: most copies in memory</source>
<translation>Harmonie : nombre maximal de copies en mémoire</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>How many identical selections the memory may hold.</source>
<translation>Le nombre de sélections identiques que la mémoire peut contenir.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>Harmony: diversify every (iterations)</source>
<translation>Harmonie : diversifier toutes les (itérations)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>How often a species that the memory lacks is forced in. 0 for never.</source>
<translation>La fréquence à laquelle une espèce absente de la mémoire est introduite d’office. 0 pour jamais.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>Harmony: most iterations</source>
<translation>Harmonie : nombre maximal d’itérations</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>The search ends after improvising this many selections, if it has not ended before.</source>
<translation>La recherche s’arrête après avoir improvisé ce nombre de sélections, si elle ne s’est pas arrêtée avant.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/method.py" />
<source>Hybrid Harmony Search, with proof (recommended)</source>
<translation>Recherche harmonique hybride, avec preuve (recommandée)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/method.py" />
<source>Harmony Search as published</source>
<translation>Recherche harmonique telle que publiée</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/method.py" />
<source>Simulated annealing</source>
<translation>Recuit simulé</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/method.py" />
<source>Interchange</source>
<translation>Échanges</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/method.py" />
<source>Greedy</source>
<translation>Algorithme glouton</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/method.py" />
<source>Integer programming (needs scipy)</source>
<translation>Programmation en nombres entiers (exige scipy)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/method.py" />
<source>Method</source>
<translation>Méthode</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/method.py" />
<source>The first suits every problem. The others are offered for comparison.</source>
<translation>La première convient à tous les problèmes. Les autres sont proposées pour comparaison.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/seed_and_time.py" />
<source>Random seed</source>
<translation>Graine aléatoire</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/seed_and_time.py" />
<source>The same input and seed give the same answer, unless the time limit cuts the search short.</source>
<translation>Les mêmes données et la même graine donnent la même réponse, sauf si la durée maximale écourte la recherche.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/seed_and_time.py" />
<source>Time limit (seconds)</source>
<translation>Durée maximale (secondes)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/seed_and_time.py" />
<source>For all the searching in this run. At the limit you get the best found, and how good it is.</source>
<translation>Pour toutes les recherches de ce traitement. À l’échéance, vous obtenez le meilleur résultat trouvé, et sa qualité.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/seed_and_time.py" />
<source>A TIME_LIMIT of 0 leaves no time to search. For no limit, give a large number.</source>
<translation>Un TIME_LIMIT de 0 ne laisse pas de temps pour chercher. Pour ne pas limiter la durée, donnez un grand nombre.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/benefit.py" />
<source>A number for each parcel, such as its carbon. Unless you prefer it, it is only added up.</source>
<translation>Un nombre par parcelle, comme son carbone. Sauf si vous en faites une préférence, il est seulement additionné.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/benefit.py" />
<source>There is no benefit to prefer. Choose a field as 'Prefer: benefit field' (BENEFIT_FIELD), or change PREFER.</source>
<translation>Il n’y a pas de bénéfice à préférer. Choisissez un champ dans « Préférence : champ de bénéfice » (BENEFIT_FIELD), ou modifiez PREFER.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/benefit.py" />
<source>Give each parcel a benefit, or 0.</source>
<translation>Donnez à chaque parcelle un bénéfice, ou 0.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/boundary_weight.py" />
<source>Compactness: boundary weight</source>
<translation>Compacité : poids du périmètre</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/boundary_weight.py" />
<source>What each km of boundary, or each unit in the table of boundaries, counts against a selection: in cost, species or shortfall, as the aim is. It is Marxan's BLM. With 0, the boundary is only measured.</source>
<translation>Ce que chaque km de périmètre, ou chaque unité de la table des frontières, pèse contre une sélection : en coût, en espèces ou en déficit, selon l’objectif. C’est le BLM de Marxan. Avec 0, le périmètre est seulement mesuré.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/boundary_weight.py" />
<source>The parcels look like an imported Marxan project, but the weight is per km measured from their shapes. To use the project's BLM, choose the import's boundaries as BOUNDARIES.</source>
<translation>Les parcelles semblent venir d’un projet Marxan importé, mais le poids s’entend par km mesuré sur leurs géométries. Pour utiliser le BLM du projet, choisissez les frontières de l’import dans BOUNDARIES.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/boundary_weight.py" />
<source>A Marxan project's BLM counts only if you give it as BOUNDARY_WEIGHT, with BOUNDARIES.</source>
<translation>Le BLM d’un projet Marxan ne compte que si vous le donnez dans BOUNDARY_WEIGHT, avec BOUNDARIES.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/locked_areas.py" />
<source>Locked in: polygons</source>
<translation>Parcelles imposées : polygones</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/locked_areas.py" />
<source>Protected areas, in any CRS. The parcels inside them are always selected.</source>
<translation>Des aires protégées, dans n’importe quel SCR. Les parcelles qui s’y trouvent sont toujours sélectionnées.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/locked_areas.py" />
<source>Locked out: polygons</source>
<translation>Parcelles exclues : polygones</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/locked_areas.py" />
<source>Towns, mines and the like, in any CRS. The parcels inside them are never selected.</source>
<translation>Villes, mines et autres, dans n’importe quel SCR. Les parcelles qui s’y trouvent ne sont jamais sélectionnées.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/locked_areas.py" />
<source>{table} ({key}) locks no parcel. Check that it lies over the parcels, and the least share of a parcel inside the polygons (MIN_OVERLAP).</source>
<translation>{table} ({key}) ne verrouille aucune parcelle. Vérifiez que cette couche recouvre les parcelles, ainsi que la part minimale d’une parcelle dans les polygones (MIN_OVERLAP).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/neighbours.py" />
<source>Compactness: edge factor</source>
<translation>Compacité : facteur de bord</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/neighbours.py" />
<source>How much an edge with no neighbour, such as a coast, counts as boundary: 1 is in full, and 0 not at all.</source>
<translation>La part d’un bord sans voisine, comme une côte, qui compte dans le périmètre : 1 pour la totalité, 0 pour rien.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/neighbours.py" />
<source>Compactness: table of boundaries</source>
<translation>Compacité : table des frontières</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/neighbours.py" />
<source>The fields id1, id2 and boundary, with a row for each pair of neighbours. Without it, boundaries are measured from the parcels' shapes, in km.</source>
<translation>Les champs id1, id2 et boundary, avec une ligne par paire de voisines. Sans elle, les frontières sont mesurées sur la géométrie des parcelles, en km.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/neighbours.py" />
<source>{option} needs to know which parcels are neighbours, but {table} has no polygons. Choose a polygon layer, or give a table of boundaries (BOUNDARIES).</source>
<translation>{option} exige de savoir quelles parcelles sont voisines, mais {table} n’a pas de polygones. Choisissez une couche de polygones, ou donnez une table des frontières (BOUNDARIES).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/neighbours.py" />
<source>This tool</source>
<translation>Cet outil</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/patch_rules.py" />
<source>Patches: most in all</source>
<translation>Blocs : nombre maximal au total</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/patch_rules.py" />
<source>A patch is a connected piece of the reserve, locked-in parcels included. With 1, existing reserves are linked by corridors.</source>
<translation>Un bloc est une partie de la réserve d’un seul tenant, parcelles imposées comprises. Avec 1, les réserves existantes sont reliées par des corridors.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/patch_rules.py" />
<source>Patches: most new ones</source>
<translation>Blocs : nombre maximal de nouveaux</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/patch_rules.py" />
<source>A new patch holds no locked-in parcel. With 0, existing reserves are only extended.</source>
<translation>Un nouveau bloc ne contient aucune parcelle imposée. Avec 0, les réserves existantes sont seulement étendues.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/patch_rules.py" />
<source>Patches: least area (km²)</source>
<translation>Blocs : surface minimale (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/patch_rules.py" />
<source>An existing reserve may be smaller, if nothing is added to it.</source>
<translation>Une réserve existante peut être plus petite, si rien ne lui est ajouté.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/patch_rules.py" />
<source>A rule on patches ({key})</source>
<translation>Une règle de blocs ({key})</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/patch_rules.py" />
<source>A least patch area (MIN_PATCH_KM2) is measured from the parcels' shapes, but {table} has no polygons. Choose a polygon layer.</source>
<translation>Une surface minimale de bloc (MIN_PATCH_KM2) se mesure sur la géométrie des parcelles, mais {table} n’a pas de polygones. Choisissez une couche de polygones.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/patch_rules.py" />
<source>With no new patches (MAX_NEW_PATCHES), existing reserves are only extended, but none is locked in. Give them as LOCKED_IN or LOCKED_IN_AREAS, or allow a new patch.</source>
<translation>Sans nouveau bloc (MAX_NEW_PATCHES), les réserves existantes sont seulement étendues, mais aucune n’est imposée. Donnez-les dans LOCKED_IN ou LOCKED_IN_AREAS, ou autorisez un nouveau bloc.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/patch_rules.py" />
<source>Hardly any parcels touch: the table of boundaries gives {touching:,} of {parcels:,} a neighbour. Each of the others can only be a patch by itself. Check that the table is whole.</source>
<translation>Presque aucune parcelle n’en touche une autre : la table des frontières ne donne une voisine qu’à {touching:,} sur {parcels:,}. Chacune des autres ne peut former qu’un bloc à elle seule. Vérifiez que la table est complète.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/preference.py" />
<source>Nothing</source>
<translation>Aucune</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/preference.py" />
<source>A compact reserve</source>
<translation>Une réserve compacte</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/preference.py" />
<source>The fewest changes to the previous plan</source>
<translation>Le moins de changements au plan précédent</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/preference.py" />
<source>The greatest benefit</source>
<translation>Le plus grand bénéfice</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/preference.py" />
<source>Prefer</source>
<translation>Préférence</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/preference.py" />
<source>The best plan is found first. Then the allowance is spent on what you prefer.</source>
<translation>Le meilleur plan est d’abord trouvé. La marge est ensuite consacrée à votre préférence.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/preference.py" />
<source>Prefer: allowance (0.05 is 5%)</source>
<translation>Préférence : marge (0,05 vaut 5 %)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/preference.py" />
<source>How much you would give up for it: 0.05 is 5% more new spending, or 5% less of what the best plan gains. With 0, you get the most preferred of the plans that are equally good.</source>
<translation>Ce que vous êtes prêt à concéder pour elle : 0,05 vaut 5 % de dépense nouvelle en plus, ou 5 % de moins sur le gain du meilleur plan. Avec 0, vous obtenez, parmi les plans qui se valent, celui qui y répond le mieux.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/preference.py" />
<source>A compact reserve (PREFER)</source>
<translation>Une réserve compacte (PREFER)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/preference.py" />
<source>There is no plan to stay close to. Choose one as PREVIOUS, or change PREFER.</source>
<translation>Il n’y a pas de plan dont rester proche. Choisissez-en un dans PREVIOUS, ou modifiez PREFER.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/previous_plan.py" />
<source>The parcels of an earlier plan, or all parcels with a 0/1 field such as solution_1. They are matched by the parcel id or, if the layer has no such field, by overlap.</source>
<translation>Les parcelles d’un plan antérieur, ou toutes les parcelles avec un champ 0/1 comme solution_1. Elles sont appariées par l’identifiant de parcelle ou, si la couche n’a pas ce champ, par recouvrement.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/previous_plan.py" />
<source>Prefer: previous plan, by expression</source>
<translation>Préférence : plan précédent, par expression</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/previous_plan.py" />
<source>Is true for the parcels of the earlier plan. With a layer as well, those of both are taken.</source>
<translation>Est vraie pour les parcelles du plan antérieur. Avec une couche en plus, celles des deux sont prises.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/previous_plan.py" />
<source>The previous plan holds no parcel, so every selected parcel is a change.</source>
<translation>Le plan précédent ne contient aucune parcelle : chaque parcelle sélectionnée est donc un changement.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>Regions: field</source>
<translation>Régions : champ</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>The county, district or other region of each parcel. Results are then given by region. Without it, the shares below are of the whole area.</source>
<translation>Le département, la commune ou toute autre région de chaque parcelle. Les résultats sont alors donnés par région. Sans lui, les parts ci-dessous portent sur la surface totale.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>Regions: least share of each (%)</source>
<translation>Régions : part minimale de chacune (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>At least this percentage of each region's area is selected, locked-in parcels included.</source>
<translation>Au moins ce pourcentage de la surface de chaque région est sélectionné, parcelles imposées comprises.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>Regions: greatest share of each (%)</source>
<translation>Régions : part maximale de chacune (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>At most this percentage of each region's area is selected, locked-in parcels included.</source>
<translation>Au plus ce pourcentage de la surface de chaque région est sélectionné, parcelles imposées comprises.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>Regions: shares by region</source>
<translation>Régions : parts par région</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>A table with the field region, and min, max or both, in percent. An empty cell, or a region with no row, keeps the shares above.</source>
<translation>Une table avec le champ region, et min, max ou les deux, en pourcentage. Une cellule vide, ou une région sans ligne, garde les parts ci-dessus.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>Shares by region need regions. Choose the field that names them (REGION_FIELD).</source>
<translation>Les parts par région exigent des régions. Choisissez le champ qui les nomme (REGION_FIELD).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>The shares by region are all under 1%. They are percentages: for 30%, give 30.</source>
<translation>Les parts par région sont toutes inférieures à 1 %. Ce sont des pourcentages : pour 30 %, donnez 30.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>Field {field} names no region. Choose another as 'Regions: field' (REGION_FIELD).</source>
<translation>Le champ {field} ne nomme aucune région. Choisissez-en un autre dans « Régions : champ » (REGION_FIELD).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>Field {field} is empty in {rows}, so those parcels count toward no region's share.</source>
<translation>Le champ {field} est vide dans {rows} : ces parcelles ne comptent donc dans la part d’aucune région.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>The parcels have no polygons, so a region's share is that of its number of parcels.</source>
<translation>Les parcelles n’ont pas de polygones : la part d’une région se compte donc en nombre de parcelles.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>Field {field} has regions whose names differ only in capitals. They were kept apart.</source>
<translation>Le champ {field} a des régions dont les noms ne diffèrent que par les majuscules. Elles sont restées distinctes.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/study.py" />
<source>When the species were tabulated: {warning}</source>
<translation>Lors du décompte des espèces par parcelle : {warning}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/study.py" />
<source>These parcels have no fields, so {text} can't be worked out.</source>
<translation>Ces parcelles n’ont pas de champs : {text} ne peut donc pas être calculé.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/study.py" />
<source>{text} gives no number in {place}. Fill that in or, to count it as 0, write coalesce({text}, 0).</source>
<translation>{text} ne donne pas de nombre dans {place}. Complétez la valeur ou, pour la compter comme 0, écrivez coalesce({text}, 0).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/study.py" />
<source>The expression {text} gives {values}, not true or false. Write a comparison, such as status = 2.</source>
<translation>L’expression {text} donne {values}, et non vrai ou faux. Écrivez une comparaison, comme statut = 2.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/study.py" />
<source>Parcels that match {text}: {count:,}.</source>
<translation>Parcelles qui vérifient {text} : {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/words.py" />
<source>Report: title</source>
<translation>Rapport : titre</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/words.py" />
<source>The name of the plan, for the report and for a temporary layer of selected parcels.</source>
<translation>Le nom du plan, pour le rapport et pour une couche temporaire des parcelles sélectionnées.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/words.py" />
<source>Habitats</source>
<translation>Habitats</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/words.py" />
<source>Features</source>
<translation>Éléments</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/words.py" />
<source>Report: word for species</source>
<translation>Rapport : terme pour les espèces</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/words.py" />
<source>What the report and the log's answer call the things that are protected.</source>
<translation>Le nom que le rapport et la réponse du journal donnent à ce qui est protégé.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/words.py" />
<source>Report: unit of the costs</source>
<translation>Rapport : unité des coûts</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/words.py" />
<source>Such as AUD million. It is written after each cost, and changes none.</source>
<translation>Par exemple M€. Elle est écrite après chaque coût, et n’en modifie aucun.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/words.py" />
<source>Report: layer for context</source>
<translation>Rapport : couche de repères</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/words.py" />
<source>Roads, towns or borders to draw over the report's map. It plays no part in the plan.</source>
<translation>Des routes, des villes ou des limites à dessiner sur la carte du rapport. Elle ne joue aucun rôle dans le plan.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/words.py" />
<source>The layer for context (REPORT_CONTEXT) can't be opened. Choose a vector layer.</source>
<translation>La couche de repères (REPORT_CONTEXT) ne peut pas être ouverte. Choisissez une couche vecteur.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/zonings.py" />
<source>The parcels that {table} does not list ({count:,}) are taken to be in the zone {zone}.</source>
<translation>Les parcelles absentes de {table} ({count:,}) sont considérées comme étant dans la zone {zone}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/parcels.py" />
<source>No parcels were given. Choose a layer or a table as INPUT.</source>
<translation>Aucune parcelle n’a été donnée. Choisissez une couche ou une table dans INPUT.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/parcels.py" />
<source>These columns of {table} have no name, so they were not used: {numbers}.</source>
<translation>Ces colonnes de {table} n’ont pas de nom, et n’ont donc pas été utilisées : {numbers}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/parcels.py" />
<source>{table} has no parcels. Choose another layer, or check its selection and filter.</source>
<translation>{table} n’a pas de parcelles. Choisissez une autre couche, ou vérifiez sa sélection et son filtre.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/parcels.py" />
<source>{table} is large, so its species columns are not copied to the outputs.</source>
<translation>Vu la taille de {table}, ses colonnes d’espèces ne sont pas copiées dans les sorties.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/parcels.py" />
<source>Some letters of these fields can't be read, and are lost from their copies in the outputs: {names}. To keep them, set 'Encoding of text files' (ENCODING).</source>
<translation>Certaines lettres de ces champs sont illisibles, et manquent dans leurs copies en sortie : {names}. Pour les garder, renseignez « Encodage des fichiers texte » (ENCODING).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/parcels.py" />
<source>{table} is keyed on the feature ids of another {origin}, or its parcels have changed since.</source>
<translation>{table} repose sur les identifiants d’entité d’une autre couche {origin}, ou ses parcelles ont changé depuis.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/parcels.py" />
<source>{table} is keyed on the feature ids of {origin}, which may be other parcels in {layer}.</source>
<translation>{table} repose sur les identifiants d’entité de {origin}, qui désignent peut-être d’autres parcelles dans {layer}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/parcels.py" />
<source>Use that layer or the parcels that the tabulate tool wrote, or tabulate again with a parcel id (ID_FIELD). If the ids do match, remove the field {marker}.</source>
<translation>Utilisez cette couche ou les parcelles écrites par l’outil « Espèces par parcelle », ou refaites le décompte avec un identifiant de parcelle (ID_FIELD). Si les identifiants concordent bien, supprimez le champ {marker}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/parcels.py" />
<source>{table} is keyed on the feature ids of {origin}, so it was joined by those and not by {field}. They change when features are deleted or sorted, so it is safer to tabulate again with ID_FIELD={field}.</source>
<translation>{table} repose sur les identifiants d’entité de {origin} : la jointure s’est donc faite sur eux, et non sur {field}. Ils changent quand des entités sont supprimées ou triées ; il est plus sûr de refaire le décompte avec ID_FIELD={field}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/best_selection.py" />
<source>Selected parcels</source>
<translation>Parcelles sélectionnées</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/best_selection.py" />
<source>The parcels of each alternative. Tick the layer, then each in turn, to see its swaps.</source>
<translation>Les parcelles de chaque variante. Cochez la couche, puis chaque variante tour à tour, pour voir ses échanges.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/best_selection.py" />
<source>Selection frequency</source>
<translation>Fréquence de sélection</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/best_selection.py" />
<source>Every parcel, with the share of the returned selections that hold it. A parcel that is in all of them may still be replaceable.</source>
<translation>Chaque parcelle, avec la part des sélections obtenues qui la contiennent. Une parcelle présente dans toutes peut quand même être remplaçable.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/best_selection.py" />
<source>Bound that no selection can beat</source>
<translation>Borne qu’aucune sélection ne peut battre</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/best_selection.py" />
<source>What ended the search</source>
<translation>Ce qui a mis fin à la recherche</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/best_selection.py" />
<source>Alternatives found</source>
<translation>Variantes trouvées</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/best_selection.py" />
<source>Alternative</source>
<translation>Variante</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/best_selection.py" />
<source>Also in the best selection</source>
<translation>Aussi dans la meilleure sélection</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/best_selection.py" />
<source>Share of the selections returned ({count:,})</source>
<translation>Part des sélections obtenues ({count:,})</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/best_selection.py" />
<source>Selection frequency (share of {count:,})</source>
<translation>Fréquence de sélection (part sur {count:,})</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>The layer of patches (OUTPUT_PATCHES)</source>
<translation>La couche des blocs (OUTPUT_PATCHES)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>The layer of changes (OUTPUT_CHANGES) needs a previous plan (PREVIOUS).</source>
<translation>La couche des changements (OUTPUT_CHANGES) exige un plan précédent (PREVIOUS).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>The table by region (OUTPUT_REGIONS) needs regions (REGION_FIELD).</source>
<translation>La table par région (OUTPUT_REGIONS) exige des régions (REGION_FIELD).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Each connected piece as one shape, with its area, its cost and the species that only it holds.</source>
<translation>Chaque partie d’un seul tenant en une géométrie, avec sa surface, son coût et les espèces qu’elle seule abrite.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Changes to the previous plan</source>
<translation>Changements au plan précédent</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>The parcels of both plans, as kept, added and dropped.</source>
<translation>Les parcelles des deux plans : maintenues, ajoutées et retirées.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>A row per region: how much of it is selected, and what was asked for.</source>
<translation>Une ligne par région : la part sélectionnée, et ce qui était demandé.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Change</source>
<translation>Changement</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Locked-in parcels</source>
<translation>Parcelles imposées</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Area (km²)</source>
<translation>Surface (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Species in no other patch</source>
<translation>Espèces absentes des autres blocs</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Their names</source>
<translation>Leurs noms</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>New</source>
<translation>Nouveau</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Locked in, and extended</source>
<translation>Imposé, et étendu</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Area selected (km²)</source>
<translation>Surface sélectionnée (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Area of the region (km²)</source>
<translation>Surface de la région (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Share selected (%)</source>
<translation>Part sélectionnée (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Share locked in (%)</source>
<translation>Part imposée (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Least share (%)</source>
<translation>Part minimale (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Greatest share (%)</source>
<translation>Part maximale (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/columns.py" />
<source>Cost of the selection</source>
<translation>Coût de la sélection</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/columns.py" />
<source>Value that is optimised</source>
<translation>Valeur optimisée</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/columns.py" />
<source>Relative shortfall</source>
<translation>Déficit relatif</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/columns.py" />
<source>Covered</source>
<translation>Couverte</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/columns.py" />
<source>Held in the selection</source>
<translation>Retenu dans la sélection</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/columns.py" />
<source>Short of the target</source>
<translation>Déficit par rapport à la cible</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/columns.py" />
<source>Total in all parcels</source>
<translation>Total dans toutes les parcelles</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/columns.py" />
<source>Worst future, which the figures are of</source>
<translation>Pire futur, sur lequel portent les chiffres</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/columns.py" />
<source>Chance, if parcels are independent</source>
<translation>Probabilité, si les parcelles sont indépendantes</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Evaluate a reserve</source>
<translation>Évaluer une réserve</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>conservation,gap analysis,protected areas,coverage</source>
<translation>conservation,analyse des lacunes,aires protégées,couverture</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Tells which species an existing or proposed reserve covers and misses, its boundary and patches, what each parcel contributes, and how much more the same number of parcels or the same money could cover.
Give the reserve by an expression on the parcels, or as a layer of polygons. Where those cut across parcels, the report is a gap analysis, which counts each parcel for its part inside.
A parcel is idle if it could go without the loss of a species, and no rule or preference that you set needs it. That holds for one parcel at a time: of two that hold the same species, either can go, but not both.
The reserve is counted as given. The selections that it is compared with keep to the locks and the rules.
To evaluate a zoning, give it in the same ways, and its table of zones (ZONES).
To weigh the boundary of a plan, choose the aim that it was made for, since that sets the unit of the weight.</source>
<translation>Indique les espèces qu’une réserve existante ou proposée couvre ou non, son périmètre et ses blocs, l’apport de chaque parcelle, et ce que le même nombre de parcelles ou la même somme pourrait couvrir en plus.
Donnez la réserve par une expression sur les parcelles, ou par une couche de polygones. Quand ceux-ci coupent des parcelles, le rapport est une analyse des lacunes, qui compte chaque parcelle pour sa part intérieure.
Une parcelle est superflue si elle peut être retirée sans perte d’espèce, et qu’aucune de vos règles ou préférences n’en a besoin. Cela vaut pour une parcelle à la fois : de deux parcelles qui abritent la même espèce, l’une ou l’autre peut être retirée, mais pas les deux.
La réserve est comptée telle quelle. Les sélections auxquelles elle est comparée respectent les verrous et les règles.
Pour évaluer un zonage, donnez-le de la même façon, avec sa table des zones (ZONES).
Pour pondérer le périmètre d’un plan, choisissez l’objectif pour lequel il a été fait, car c’est lui qui fixe l’unité du poids.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Evaluated reserve</source>
<translation>Réserve évaluée</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>The parcels of the reserve, with what each contributes.</source>
<translation>Les parcelles de la réserve, avec l’apport de chacune.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Best with as many parcels</source>
<translation>Meilleure avec autant de parcelles</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>The best selection of no more parcels than the reserve has.</source>
<translation>La meilleure sélection qui ne compte pas plus de parcelles que la réserve.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Best for the same money</source>
<translation>Meilleure pour la même somme</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>The best selection that costs no more than the reserve. Empty without a cost field.</source>
<translation>La meilleure sélection qui ne coûte pas plus que la réserve. Vide sans champ de coût.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Cheapest that meets as much</source>
<translation>La moins chère à résultat égal</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>The cheapest plan that holds as much of every target. Only for the least-cost aim.</source>
<translation>Le plan le moins cher qui retient autant de chaque cible. Seulement pour l’objectif du moindre coût.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>The comparisons are proven the best possible</source>
<translation>Les comparaisons sont des optimums prouvés</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Parcels that could each go</source>
<translation>Parcelles dont chacune pourrait être retirée</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Best score with as many parcels</source>
<translation>Meilleur score avec autant de parcelles</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Bound on the score with as many parcels</source>
<translation>Borne du score avec autant de parcelles</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Best score for the same money</source>
<translation>Meilleur score pour la même somme</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Bound on the score for the same money</source>
<translation>Borne du score pour la même somme</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Least cost found that meets as much</source>
<translation>Moindre coût trouvé à résultat égal</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Bound on the cost that meets as much</source>
<translation>Borne du coût à résultat égal</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>No reserve is given. Give an expression (SELECTION) or polygons (RESERVES).</source>
<translation>Aucune réserve n’est donnée. Donnez une expression (SELECTION) ou des polygones (RESERVES).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Could go, if the others stay</source>
<translation>Peut être retirée, si les autres restent</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>What it is there for</source>
<translation>Ce à quoi elle sert</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Contribution to the targets (%)</source>
<translation>Contribution aux cibles (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Inside the reserve</source>
<translation>Dans la réserve</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Inside the reserve (%)</source>
<translation>Dans la réserve (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>{missed} ({count:,}): {names}.</source>
<translation>{missed} ({count:,}) : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>These locked-in parcels are not in the reserve, so its rivals need not hold them either: {parcels}. To count them, add them to the reserve.</source>
<translation>Ces parcelles imposées ne sont pas dans la réserve ; les plans comparés ne sont donc pas tenus de les contenir : {parcels}. Pour les compter, ajoutez-les à la réserve.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Not for the least cost. With a plan and no limit, its number of parcels is the limit.</source>
<translation>Sans objet pour le moindre coût. Avec un plan et sans limite, son nombre de parcelles sert de limite.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Not for the least cost. The most that a plan may cost. It needs a cost field.</source>
<translation>Sans objet pour le moindre coût. Le coût maximal d’un plan. Il exige un champ de coût.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Plan, by expression (found if empty)</source>
<translation>Plan, par expression (calculé si vide)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Plan, as polygons</source>
<translation>Plan, en polygones</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Irreplaceability and replacements</source>
<translation>Irremplaçabilité et remplacements</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Answers "what if we can't buy that one?" Each parcel of a plan is locked out in turn and the plan is solved again. You get the parcels that no plan can do without and, for the others, the loss that was found, the least that it could be, and the parcels that can stand in one for one. On the map, a loss that is not proven is hatched.
Give the plan by an expression or as polygons, such as the output of HS Reserve Selection. Without one, the best plan is found first.
A parcel may be replaceable at no loss and yet have no stand-in: then it takes several swaps. The figures hold for one parcel at a time, and do not add up.</source>
<translation>Répond à la question « et si nous ne pouvons pas acquérir celle-ci ? » Chaque parcelle d’un plan est exclue tour à tour, et le plan est recalculé. Vous obtenez les parcelles dont aucun plan ne peut se passer et, pour les autres, la perte trouvée, la plus faible perte possible, et les parcelles qui peuvent les remplacer une pour une. Sur la carte, une perte non prouvée est hachurée.
Donnez le plan par une expression ou en polygones, par exemple la sortie de HS Reserve Selection. À défaut, le meilleur plan est d’abord calculé.
Une parcelle peut être remplaçable sans perte sans avoir de remplaçante : il faut alors plusieurs échanges. Les chiffres valent pour une parcelle à la fois, et ne s’additionnent pas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Irreplaceability</source>
<translation>Irremplaçabilité</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>The parcels of the plan, each with what is lost without it.</source>
<translation>Les parcelles du plan, chacune avec ce que l’on perd sans elle.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Each parcel that can replace one of the plan, one for one, with no loss of coverage.</source>
<translation>Chaque parcelle qui peut en remplacer une du plan, une pour une, sans perte de couverture.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Every loss is proven</source>
<translation>Toutes les pertes sont prouvées</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Parcels that can't go without a loss</source>
<translation>Parcelles impossibles à retirer sans perte</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Parcels that every plan needs</source>
<translation>Parcelles nécessaires à tout plan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>No limit is set, so the limit is the plan's number of parcels: {count:,}.</source>
<translation>Aucune limite n’est fixée ; la limite est donc le nombre de parcelles du plan : {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Species lost after solving again</source>
<translation>Espèces perdues après recalcul</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Score lost after solving again</source>
<translation>Score perdu après recalcul</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Extra cost after solving again</source>
<translation>Surcoût après recalcul</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>The loss is proven</source>
<translation>La perte est prouvée</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Number of stand-ins</source>
<translation>Nombre de remplaçantes</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Loss found</source>
<translation>Perte trouvée</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Least possible loss</source>
<translation>Plus faible perte possible</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Stands in for</source>
<translation>Remplace</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/minimum_set.py" />
<source>Meet every target at the least cost</source>
<translation>Atteindre toutes les cibles au moindre coût</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/minimum_set.py" />
<source>conservation,planning,minimum set,set covering,targets,marxan</source>
<translation>conservation,planification,ensemble minimal,couverture par ensembles,cibles,marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/minimum_set.py" />
<source>Finds the fewest parcels that cover every species or, with a cost field, the cheapest. It also finds alternatives that cost the same.
A species is covered when any selected parcel holds it, unless you set targets. A target that is out of reach stops the run, unless you ask for it to be lowered.
For fewer and larger reserves, prefer a compact one and give an allowance, such as 0.05 for 5% more spending. Marxan's boundary weight, rules on patches and shares by region are under Advanced Parameters.
The log and the report give the answer, and say whether it is proven the cheapest or how much could at most be saved.</source>
<translation>Trouve le plus petit nombre de parcelles qui couvrent toutes les espèces ou, avec un champ de coût, les moins chères. Trouve aussi des variantes de même coût.
Une espèce est couverte dès qu’une parcelle sélectionnée l’abrite, sauf si vous fixez des cibles. Une cible hors d’atteinte arrête le traitement, sauf si vous demandez qu’elle soit abaissée.
Pour des réserves moins nombreuses et plus grandes, préférez une réserve compacte et donnez une marge, comme 0,05 pour 5 % de dépense en plus. Le poids du périmètre de Marxan, les règles de blocs et les parts par région sont dans les paramètres avancés.
Le journal et le rapport donnent la réponse, et indiquent si elle est prouvée la moins chère ou combien on pourrait économiser au plus.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/minimum_shortfall.py" />
<source>Leaves no species far behind, at some loss to the average. What is left goes to the others.</source>
<translation>Ne laisse aucune espèce loin derrière, au prix d’une moyenne un peu plus basse. Le reste va aux autres.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/minimum_shortfall.py" />
<source>Get closest to the targets within a budget</source>
<translation>Approcher les cibles dans un budget donné</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/minimum_shortfall.py" />
<source>conservation,planning,minimum shortfall,targets,budget,prioritizr</source>
<translation>conservation,planification,déficit minimal,cibles,budget,prioritizr</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/minimum_shortfall.py" />
<source>Spends a budget, or a number of parcels, so that the species come as close to their targets as they can. Use it when there is not enough to meet them all.
Progress counts: a species that has half of its target earns half. What is beyond a target earns nothing. Give targets, such as 30 percent, or else any amount meets one.
The log and the report give the answer, and say whether it is proven the best or how far from the best it can at most be.</source>
<translation>Dépense un budget, ou un nombre de parcelles, pour que les espèces approchent leurs cibles d’aussi près que possible. À utiliser quand les moyens ne permettent pas de toutes les atteindre.
L’avancement compte : une espèce qui a la moitié de sa cible rapporte la moitié. Ce qui dépasse une cible ne rapporte rien. Donnez des cibles, par exemple 30 %, sinon toute quantité suffit.
Le journal et le rapport donnent la réponse, et indiquent si c’est un optimum prouvé ou de combien elle peut s’en écarter au plus.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/plan_rasters.py" />
<source>Plan from rasters</source>
<translation>Planifier à partir de rasters</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/plan_rasters.py" />
<source>conservation,planning,raster,cells,grid,targets,prioritizr,zonation</source>
<translation>conservation,planification,raster,cellules,grille,cibles,prioritizr,zonation</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/plan_rasters.py" />
<source>Chooses cells straight from rasters of species, and writes the plan as a raster: 0 not chosen, 1 chosen, 2 locked in.
Every band is a species, and every cell of the cost raster is a parcel. Rasters on other grids are resampled by area.
With no limit, it finds the cheapest plan that meets every target, such as 30 percent of each species. With a number of parcels or a budget, it covers the most species.
For fewer and larger reserves, prefer a compact one and give an allowance, such as 0.05 for 5% more spending.</source>
<translation>Choisit des cellules directement dans des rasters d’espèces, et écrit le plan en raster : 0 non retenue, 1 retenue, 2 imposée.
Chaque bande est une espèce, et chaque cellule du raster de coût est une parcelle. Les rasters sur d’autres grilles sont rééchantillonnés au prorata des surfaces.
Sans limite, trouve le plan le moins cher qui atteint toutes les cibles, par exemple 30 % de chaque espèce. Avec un nombre de parcelles ou un budget, couvre le plus d’espèces.
Pour des réserves moins nombreuses et plus grandes, préférez une réserve compacte et donnez une marge, comme 0,05 pour 5 % de dépense en plus.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/plan_rasters.py" />
<source>0 is not chosen, 1 chosen, and 2 locked in.</source>
<translation>0 pour non retenue, 1 pour retenue, et 2 pour imposée.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/plan_rasters.py" />
<source>The share of the returned selections that hold each cell. A cell that is in all of them may still be replaceable.</source>
<translation>La part des sélections obtenues qui contiennent chaque cellule. Une cellule présente dans toutes peut quand même être remplaçable.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/plan_rasters.py" />
<source>Not chosen</source>
<translation>Non retenue</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>The price of compactness</source>
<translation>Le prix de la compacité</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>boundary,blm,calibrate,trade-off,fragmentation,marxan</source>
<translation>périmètre,blm,calibrer,compromis,fragmentation,marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>Shows what fewer, larger reserves would cost: up to a dozen plans, from the best for your aim to those that spend up to 50% more for a short boundary. There is no range to choose.
The report has the curve and a small map of each plan. Each plan comes with the allowance and the boundary weight (Marxan's BLM) that lead to it in the other tools, and with a bound.
With no limit, the aim is to cover every species at the least cost.</source>
<translation>Montre ce que coûteraient des réserves moins nombreuses et plus grandes : jusqu’à une douzaine de plans, du meilleur pour votre objectif à ceux qui dépensent jusqu’à 50 % de plus pour un périmètre court. Il n’y a pas de plage à choisir.
Le rapport contient la courbe et une petite carte de chaque plan. Chaque plan est donné avec la marge et le poids du périmètre (le BLM de Marxan) qui y mènent dans les autres outils, et avec une borne.
Sans limite, l’objectif est de couvrir toutes les espèces au moindre coût.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>A row per plan: its cost, boundary and patches, its allowance and weight, and its bound.</source>
<translation>Une ligne par plan : son coût, son périmètre et ses blocs, sa marge et son poids, et sa borne.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>Plans</source>
<translation>Plans</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>The parcels of each plan. Tick one plan at a time in the Layers panel.</source>
<translation>Les parcelles de chaque plan. Cochez un plan à la fois dans le panneau Couches.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>Plans on the curve</source>
<translation>Plans sur la courbe</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>Every plan is proven</source>
<translation>Tous les plans sont prouvés</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>Allowance that admits it</source>
<translation>Marge qui l’autorise</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>Boundary weight that gives it</source>
<translation>Poids du périmètre qui le donne</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>Least boundary possible at its price</source>
<translation>Périmètre minimal possible à son prix</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>Proven the most compact at its price</source>
<translation>Prouvé le plus compact à son prix</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>Plan {step}. {caption}</source>
<translation>Plan {step}. {caption}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>Plans by compactness</source>
<translation>Plans par compacité</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Compare plans</source>
<translation>Comparer des plans</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>difference,overlap,scenarios,marxan</source>
<translation>différence,recouvrement,scénarios,marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Sets two or more plans side by side: a map of where they differ, and their new spending, area, boundary, patches, overlap and progress toward each target.
A plan may come from any of these tools or from Marxan, or be any layer of parcels. Each is counted as it is, with the costs and targets that you give here. Nothing is searched for.
To compare zonings, give their table of zones (ZONES), under Advanced Parameters.</source>
<translation>Met deux plans ou plus côte à côte : une carte de leurs différences, ainsi que leur dépense nouvelle, leur surface, leur périmètre, leurs blocs, leur recouvrement et leur avancement vers chaque cible.
Un plan peut venir de l’un de ces outils ou de Marxan, ou être n’importe quelle couche de parcelles. Chacun est compté tel quel, avec les coûts et les cibles que vous donnez ici. Aucune recherche n’est lancée.
Pour comparer des zonages, donnez leur table des zones (ZONES), dans les paramètres avancés.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Differences</source>
<translation>Différences</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>The parcels of any plan, each with the plans that hold it.</source>
<translation>Les parcelles de tous les plans, chacune avec les plans qui la contiennent.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Plans side by side</source>
<translation>Plans côte à côte</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>A row per plan: its cost, area, boundary and patches, and how it differs from the first.</source>
<translation>Une ligne par plan : son coût, sa surface, son périmètre et ses blocs, et ce qui le distingue du premier.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Species by plan</source>
<translation>Espèces par plan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>A row per species: its target, and how much of it each plan holds.</source>
<translation>Une ligne par espèce : sa cible, et la quantité que chaque plan en retient.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Parcels in some plans but not in all</source>
<translation>Parcelles dans certains plans mais pas dans tous</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Share of the new parcels that is in all plans</source>
<translation>Part des nouvelles parcelles commune à tous les plans</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>{letter} is {plan}.</source>
<translation>{letter} est {plan}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Class on the map</source>
<translation>Classe sur la carte</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Plans that hold it</source>
<translation>Plans qui la contiennent</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>In {letter}: {plan}</source>
<translation>Dans {letter} : {plan}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Differences between plans</source>
<translation>Différences entre les plans</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Plans that protect it</source>
<translation>Plans qui la protègent</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Layer or file</source>
<translation>Couche ou fichier</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Area that is not locked in (km²)</source>
<translation>Surface non imposée (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Parcels that A lacks</source>
<translation>Parcelles absentes de A</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Parcels of A that it lacks</source>
<translation>Parcelles de A qui lui manquent</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Overlap with A</source>
<translation>Recouvrement avec A</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Covered by {plan}</source>
<translation>Couverte par {plan}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>The curve runs up to this many parcels. With a budget, it is a limit at every step.</source>
<translation>La courbe va jusqu’à ce nombre de parcelles. Avec un budget, c’est une limite à chaque palier.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>If given, the curve runs over steps of money up to this. It needs a cost field.</source>
<translation>S’il est donné, la courbe avance par paliers d’argent jusqu’à ce montant. Il exige un champ de coût.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>Step (parcels or money)</source>
<translation>Pas (parcelles ou argent)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>From one point of the curve to the next. By default one parcel, or a tenth of the budget.</source>
<translation>D’un point de la courbe au suivant. Par défaut, une parcelle, ou un dixième du budget.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>Count progress toward the targets</source>
<translation>Compter l’avancement vers les cibles</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>Each step then gets closest to the targets. Otherwise a target counts only when it is met.</source>
<translation>Chaque palier approche alors les cibles au plus près. Sinon, une cible ne compte que si elle est atteinte.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>Coverage curve</source>
<translation>Courbe de couverture</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>Shows what more land or money would buy: the most species that 1, 2, 3... parcels can cover, up to the number that you give. With a budget, it runs over steps of the budget instead.
With targets that the budget can't all meet, count progress toward them: the curve then shows the mean share of the targets that is met.
Each step comes with a bound that no selection can beat.
Each step is a plan of its own: the best 10 parcels need not contain the best 9. So the curve is not an order in which to buy. To build on parcels that you have, lock them in.</source>
<translation>Montre ce qu’apporterait plus de territoire ou d’argent : le plus d’espèces que 1, 2, 3… parcelles peuvent couvrir, jusqu’au nombre que vous donnez. Avec un budget, la courbe avance plutôt par paliers de budget.
Si le budget ne permet pas d’atteindre toutes les cibles, comptez l’avancement vers elles : la courbe montre alors la part moyenne des cibles qui est atteinte.
Chaque palier est donné avec une borne qu’aucune sélection ne peut battre.
Chaque palier est un plan à part entière : les 10 meilleures parcelles ne contiennent pas forcément les 9 meilleures. La courbe n’est donc pas un ordre d’acquisition. Pour partir de parcelles que vous avez déjà, imposez-les.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>A row per step: its limit, the species covered, the bound, and whether it is proven.</source>
<translation>Une ligne par palier : sa limite, les espèces couvertes, la borne, et s’il est prouvé.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>Selection at each step</source>
<translation>Sélection à chaque palier</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>The parcels of each step. Tick one step at a time in the Layers panel.</source>
<translation>Les parcelles de chaque palier. Cochez un palier à la fois dans le panneau Couches.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>Steps of the curve</source>
<translation>Paliers de la courbe</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>The step is {step:g}. Use a number above 0; a whole one if it counts parcels.</source>
<translation>Le pas vaut {step:g}. Donnez un nombre supérieur à 0, entier s’il compte des parcelles.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>The curve would have over {most:,} steps. Use a larger step (STEP) or a lower limit.</source>
<translation>La courbe aurait plus de {most:,} paliers. Prenez un pas plus grand (STEP) ou une limite plus basse.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>Most parcels</source>
<translation>Parcelles, au plus</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>Step</source>
<translation>Palier</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>No selection has a better value than</source>
<translation>Aucune sélection n’a une meilleure valeur que</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/given_plans.py" />
<source>Plans to compare</source>
<translation>Plans à comparer</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/given_plans.py" />
<source>Two or more: layers of a plan's parcels, layers of all parcels with a 0/1 field such as solution_1, or Marxan solution files. They are called A, B and so on, in order.</source>
<translation>Deux ou plus : des couches des parcelles d’un plan, des couches de toutes les parcelles avec un champ 0/1 comme solution_1, ou des fichiers de solution Marxan. Ils sont appelés A, B, etc., dans l’ordre.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/given_plans.py" />
<source>Choose from 2 to {most} plans to compare (PLANS), not {count:,}.</source>
<translation>Choisissez de 2 à {most} plans à comparer (PLANS), et non {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/given_plans.py" />
<source>Plan {letter} is empty. Choose a layer or a file for it.</source>
<translation>Le plan {letter} est vide. Choisissez-lui une couche ou un fichier.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/given_plans.py" />
<source>no. {place}</source>
<translation>n° {place}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/given_plans.py" />
<source>step {name}</source>
<translation>étape {name}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/given_plans.py" />
<source>in {folder}</source>
<translation>dans {folder}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/given_plans.py" />
<source>layer {name}</source>
<translation>couche {name}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/given_plans.py" />
<source>A layer with no name</source>
<translation>Une couche sans nom</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/given_plans.py" />
<source>{name}, where {condition}</source>
<translation>{name}, où {condition}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Plan to put in order, by expression</source>
<translation>Plan à ordonner, par expression</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Plan to put in order, as polygons</source>
<translation>Plan à ordonner, en polygones</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Budget of each stage</source>
<translation>Budget de chaque phase</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>The new money of each stage, such as 200; 300; 500. Without costs, numbers of parcels. What a stage can't spend carries over. By default, five like sums.</source>
<translation>L’argent nouveau de chaque phase, comme 200; 300; 500. Sans coûts, des nombres de parcelles. Ce qu’une phase ne peut pas dépenser est reporté. Par défaut, cinq sommes égales.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>The budgets of the stages (STAGE_BUDGETS) can't be read at {texts}. Give numbers of zero or more, with a decimal point, no thousands separators, and semicolons between, such as 1500; 2000.5.</source>
<translation>Les budgets des phases (STAGE_BUDGETS) sont illisibles à {texts}. Donnez des nombres positifs ou nuls, avec un point décimal, sans séparateur de milliers, et séparés par des points-virgules, comme 1500; 2000.5.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>There are {count:,} stages. Give {most} budgets or fewer.</source>
<translation>Il y a {count:,} phases. Ne donnez pas plus de {most} budgets.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>With a compact reserve, each stage is chosen for its shape too, as money may end with any.</source>
<translation>Avec une réserve compacte, chaque phase est aussi choisie pour sa forme, car les fonds peuvent s’arrêter à n’importe laquelle.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>How much a stage may give up for its shape: 0.05 is 5% of what its money could gain.</source>
<translation>Ce qu’une phase peut concéder pour sa forme : 0,05 vaut 5 % de ce que son argent pourrait rapporter.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>The allowance (ALLOWANCE) is {share:g}, which is {share:.0%}, so a stage could give up all its gain and buy nothing. Give less than 1: for 5%, give 0.05.</source>
<translation>La marge (ALLOWANCE) vaut {share:g}, soit {share:.0%} : une phase pourrait donc renoncer à tout son gain et ne rien acquérir. Donnez moins de 1 : pour 5 %, donnez 0,05.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Order of purchase</source>
<translation>Ordre d’acquisition</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>priority,ranking,schedule,stages,zonation</source>
<translation>priorité,classement,calendrier,phases,zonation</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Says what to buy first, so that the targets are as nearly met as they can be whenever the money stops. Every stage contains the one before.
Give a plan, such as the output of another tool, to order its parcels. Without one, the whole landscape is ranked, as in Zonation. Locked-in parcels are taken as already bought.
The report shows the mean and the worst-off species against spending, and how much better a plan made for each stage's money alone could do.
Prefer a compact reserve to keep each stage together. Every stage keeps the patch rules and the greatest shares and limits, and the last keeps the least ones too.</source>
<translation>Indique quoi acquérir d’abord, pour que les cibles soient aussi près d’être atteintes que possible, quel que soit le moment où les fonds s’arrêtent. Chaque phase contient la précédente.
Donnez un plan, par exemple la sortie d’un autre outil, pour ordonner ses parcelles. À défaut, tout le territoire est classé, comme dans Zonation. Les parcelles imposées sont considérées comme déjà acquises.
Le rapport montre la moyenne et l’espèce la moins protégée en fonction de la dépense, et ce que ferait de mieux un plan conçu pour le seul budget de chaque phase.
Préférez une réserve compacte pour garder chaque phase groupée. Chaque phase respecte les règles de blocs ainsi que les parts et limites maximales, et la dernière respecte aussi les minimales.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>The parcels with their rank and stage, and the spending and the shares met after each.</source>
<translation>Les parcelles avec leur rang et leur phase, ainsi que la dépense et les parts atteintes après chacune.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Stages</source>
<translation>Phases</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>A row per stage: what it buys and achieves, beside the best plan for the same money.</source>
<translation>Une ligne par phase : ce qu’elle acquiert et obtient, face au meilleur plan pour la même somme.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Spending in all stages</source>
<translation>Dépense de toutes les phases</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Proven the best order</source>
<translation>Ordre prouvé optimal</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>These parcels of the plan are locked out, so they are not in the order: {parcels}.</source>
<translation>Ces parcelles du plan sont exclues, et ne figurent donc pas dans l’ordre : {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Stages of purchase</source>
<translation>Phases d’acquisition</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Rank (1 is first)</source>
<translation>Rang (1 en premier)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>New spending up to here</source>
<translation>Dépense nouvelle cumulée</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Mean share of the targets met</source>
<translation>Part moyenne des cibles atteinte</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Share met for the worst-off species</source>
<translation>Part atteinte pour l’espèce la moins protégée</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Its budget</source>
<translation>Son budget</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Parcels that it buys</source>
<translation>Parcelles qu’elle acquiert</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Their cost</source>
<translation>Leur coût</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>New spending by its end</source>
<translation>Dépense nouvelle en fin de phase</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Mean share of the best plan found for that money</source>
<translation>Part moyenne du meilleur plan trouvé pour cette somme</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>No plan has a mean share above</source>
<translation>Aucun plan n’a une part moyenne supérieure à</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/rank_rasters.py" />
<source>Rank a landscape</source>
<translation>Classer un territoire</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/rank_rasters.py" />
<source>conservation,raster,cells,rank,priority,zonation</source>
<translation>conservation,raster,cellules,rang,priorité,zonation</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/rank_rasters.py" />
<source>Ranks every cell from 0 to 1, so that any top share of the land is a balanced plan: the cells above 0.7 are the best 30%.
It needs no targets. A species counts for more while little of it is held, so the worst-off are not left behind.
Locked-in cells, such as existing reserves, come first, and the rest complements them.</source>
<translation>Classe chaque cellule de 0 à 1, de sorte que toute part du territoire prise en tête soit un plan équilibré : les cellules au-dessus de 0,7 sont les meilleurs 30 %.
Aucune cible n’est nécessaire. Une espèce compte davantage tant qu’elle est peu retenue, si bien que les moins protégées ne sont pas oubliées.
Les cellules imposées, comme les réserves existantes, viennent en premier, et le reste les complète.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/rank_rasters.py" />
<source>From 0 to 1, with the best cell highest.</source>
<translation>De 0 à 1, la meilleure cellule ayant la valeur la plus haute.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/rank_rasters.py" />
<source>Ranking</source>
<translation>Classement</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/rank_rasters.py" />
<source>Mean share of the species held, averaged along the ranking</source>
<translation>Part moyenne des espèces retenue, en moyenne le long du classement</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/rank_rasters.py" />
<source>Share of the worst-off species held, averaged along the ranking</source>
<translation>Part retenue de l’espèce la moins protégée, en moyenne le long du classement</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/reports.py" />
<source>An expression of {length:,} characters, too long to print</source>
<translation>Une expression de {length:,} caractères, trop longue pour être imprimée</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/reports.py" />
<source>only some of its features</source>
<translation>une partie de ses entités seulement</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/reports.py" />
<source>with unsaved edits</source>
<translation>avec des modifications non enregistrées</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/select.py" />
<source>HS Reserve Selection</source>
<translation>HS Reserve Selection</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/select.py" />
<source>conservation,planning,harmony search,maximal covering,species,marxan</source>
<translation>conservation,planification,recherche harmonique,harmony search,couverture maximale,espèces,marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/select.py" />
<source>Chooses the parcels that together cover the most species, within a number of parcels, a budget or both. It also finds alternatives that are as good.
For a first run, pick a layer with a 0/1 column per species, and type the number of parcels to select. The species may instead come from an occurrence table, such as the 'Species per parcel' tools write.
The log and the report give the answer, and say whether it is proven the best or how far from the best it can at most be. If fewer parcels do as well, you get fewer.
A species is covered when any selected parcel holds it. Targets, weights, compactness, patches and regions are under Advanced Parameters.
The method extends the Harmony Search of Geem and Williams.</source>
<translation>Choisit les parcelles qui couvrent ensemble le plus d’espèces, dans la limite d’un nombre de parcelles, d’un budget ou des deux. Trouve aussi des variantes aussi bonnes.
Pour un premier essai, choisissez une couche avec une colonne 0/1 par espèce, et saisissez le nombre de parcelles à sélectionner. Les espèces peuvent aussi venir d’une table d’occurrences, comme celle qu’écrivent les outils « Espèces par parcelle ».
Le journal et le rapport donnent la réponse, et indiquent si c’est un optimum prouvé ou de combien elle peut s’en écarter au plus. Si moins de parcelles font aussi bien, vous en obtenez moins.
Une espèce est couverte dès qu’une parcelle sélectionnée l’abrite. Les cibles, les poids, la compacité, les blocs et les régions sont dans les paramètres avancés.
La méthode prolonge la recherche harmonique (Harmony Search) de Geem et Williams.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/writer.py" />
<source>The species columns are left out of {key}: its format can't hold so many.</source>
<translation>Les colonnes d’espèces sont omises de {key} : son format ne peut pas en contenir autant.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/writer.py" />
<source>Species in the parcel</source>
<translation>Espèces dans la parcelle</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/writer.py" />
<source>Covered species lost if it goes</source>
<translation>Espèces couvertes perdues si elle est retirée</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zone_layers.py" />
<source>Zone by zone</source>
<translation>Zone par zone</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zone_layers.py" />
<source>With zones, a row for each: its parcels, area, cost and patches.</source>
<translation>Avec des zones, une ligne pour chacune : ses parcelles, sa surface, son coût et ses blocs.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zone_layers.py" />
<source>Cost in its zone</source>
<translation>Coût dans sa zone</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zone_layers.py" />
<source>Locked to its zone</source>
<translation>Imposée dans sa zone</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zone_layers.py" />
<source>Share of the zonings that protect it</source>
<translation>Part des zonages qui la protègent</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zone_layers.py" />
<source>Has this zone in the best, too</source>
<translation>A aussi cette zone dans le meilleur</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zone_layers.py" />
<source>Zone in the previous plan</source>
<translation>Zone dans le plan précédent</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zoning.py" />
<source>Divide into zones</source>
<translation>Répartir en zones</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zoning.py" />
<source>conservation,planning,zones,zoning,marine,no-take,buffer,fishing,marxan</source>
<translation>conservation,planification,zones,zonage,marin,non-prélèvement,tampon,pêche,marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zoning.py" />
<source>Gives each parcel one of several zones, each with its own cost and its own worth to the species. With no limit, it finds the cheapest zoning that meets every target.
The table of zones needs the columns zone, cost and contribution, and rows such as these: open, 0, 0; limited use, 0.3, 0.5; no-take, 1, 1. The first zone is what is left when nothing is decided. Parcels that are locked in get the last.
The table of limits can say that no-take is at most 20% of the area, or that a use keeps 85% of its catch.
For fewer and larger patches, prefer a compact reserve and give an allowance, such as 0.05 for 5% more spending.</source>
<translation>Attribue à chaque parcelle une zone parmi plusieurs, chacune avec son coût et sa valeur pour les espèces. Sans limite, trouve le zonage le moins cher qui atteint toutes les cibles.
La table des zones doit avoir les colonnes zone, cost et contribution, et des lignes comme celles-ci : libre, 0, 0 ; usage limité, 0.3, 0.5 ; non-prélèvement, 1, 1. La première zone est ce qui reste quand rien n’est décidé. Les parcelles imposées reçoivent la dernière.
La table des limites peut exiger que le non-prélèvement couvre au plus 20 % de la surface, ou qu’un usage garde 85 % de ses captures.
Pour des blocs moins nombreux et plus grands, préférez une réserve compacte et donnez une marge, comme 0,05 pour 5 % de dépense en plus.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zoning.py" />
<source>Zoning</source>
<translation>Zonage</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zoning.py" />
<source>Every parcel, with the name of its zone in hs_zone.</source>
<translation>Chaque parcelle, avec le nom de sa zone dans hs_zone.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zoning.py" />
<source>Other zonings. Tick the layer, then each in turn, to see where it differs from the best.</source>
<translation>D’autres zonages. Cochez la couche, puis chacun tour à tour, pour voir où il diffère du meilleur.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zoning.py" />
<source>Every parcel, with the share of the zonings that protect it, and that give it each zone.</source>
<translation>Chaque parcelle, avec la part des zonages qui la protègent, et de ceux qui lui attribuent chaque zone.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/band_sums.py" />
<source>{band} has the value {value:g}, so it does not hold classes. Change 'The cells hold' (CELL_VALUES), or reclassify it first.</source>
<translation>{band} a la valeur {value:g}, et ne contient donc pas des classes. Modifiez « Contenu des cellules » (CELL_VALUES), ou reclassez d’abord cette bande.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>Create hexagon parcels</source>
<translation>Créer des parcelles hexagonales</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>Covers a study area with hexagons of one size, to serve as parcels.
A hexagon's id, in the field 'parcel', comes from its place. It stays the same as long as the size and the CRS do, whichever other hexagons are kept. Another size or CRS gives other ids, so tabulate the species again for a new grid.
A study area in degrees, or on a map that distorts areas such as Web Mercator, gets an equal-area CRS, which the log names.</source>
<translation>Couvre une zone d’étude d’hexagones de même taille, qui serviront de parcelles.
L’identifiant d’un hexagone, dans le champ « parcel », découle de sa position. Il reste le même tant que la taille et le SCR ne changent pas, quels que soient les autres hexagones conservés. Une autre taille ou un autre SCR donne d’autres identifiants : refaites donc le décompte des espèces pour une nouvelle grille.
Une zone d’étude en degrés, ou dans une projection qui déforme les surfaces comme Web Mercator, reçoit un SCR équivalent, que le journal indique.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>Least share inside the study area (%)</source>
<translation>Part minimale dans la zone d’étude (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>0 keeps every hexagon that reaches into the study area, and 100 only those wholly inside.</source>
<translation>0 garde tout hexagone qui empiète sur la zone d’étude, et 100 seulement ceux qui y sont entièrement.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>Clip hexagons to the study area</source>
<translation>Découper les hexagones selon la zone d’étude</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>Cuts off what lies outside, so that parcels on the edge are smaller.</source>
<translation>Retire ce qui dépasse, si bien que les parcelles en bordure sont plus petites.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>CRS of the grid</source>
<translation>SCR de la grille</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>A projected CRS. Set it to give different study areas the same grid and ids.</source>
<translation>Un SCR projeté. Renseignez-le pour donner la même grille et les mêmes identifiants à plusieurs zones d’étude.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>Hexagon parcels</source>
<translation>Parcelles hexagonales</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>The hexagons, with their id and area.</source>
<translation>Les hexagones, avec leur identifiant et leur surface.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>Number of parcels</source>
<translation>Nombre de parcelles</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>Areas can't be compared in {own}, so the grid is in the equal-area CRS {crs}.</source>
<translation>Les surfaces ne sont pas comparables en {own} : la grille est donc dans le SCR équivalent {crs}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>A hexagon's area must be from {least:f} to {most:,.10g} km².</source>
<translation>La surface d’un hexagone doit aller de {least:f} à {most:,.10g} km².</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>No hexagon of {km2:,.10g} km² has {percent:g}% of its area inside the study area. Use smaller hexagons or a lower share.</source>
<translation>Aucun hexagone de {km2:,.10g} km² n’a {percent:g} % de sa surface dans la zone d’étude. Prenez des hexagones plus petits ou une part plus faible.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>Hexagons of {km2:,.10g} km² created: {count:,}.</source>
<translation>Hexagones de {km2:,.10g} km² créés : {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>the study area</source>
<translation>la zone d’étude</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>The study area has no polygon. Check the layer, its filter and selection.</source>
<translation>La zone d’étude n’a aucun polygone. Vérifiez la couche, son filtre et sa sélection.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>The study area lies off the map of its CRS, {crs}. Check that the CRS is right.</source>
<translation>La zone d’étude est hors du domaine de son SCR, {crs}. Vérifiez que le SCR est le bon.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>Equal hexagons can't be drawn over the study area in {crs}. Choose a projected CRS made for this region, or leave the CRS of the grid empty.</source>
<translation>Impossible de tracer des hexagones égaux sur la zone d’étude en {crs}. Choisissez un SCR projeté adapté à cette région, ou laissez vide le SCR de la grille.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>The CRS of the grid distorts areas here by up to {share:.0%}, so the hexagons differ from the size asked for. Leave it empty to get an equal-area CRS.</source>
<translation>Le SCR de la grille déforme ici les surfaces jusqu’à {share:.0%} : les hexagones n’ont donc pas la taille demandée. Laissez-le vide pour obtenir un SCR équivalent.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>The study area needs at least {count:,.0f} hexagons of {km2:,.10g} km², and the limit is {most:,}. Use larger hexagons, or a smaller study area.</source>
<translation>La zone d’étude demande au moins {count:,.0f} hexagones de {km2:,.10g} km², et la limite est de {most:,}. Prenez des hexagones plus grands, ou une zone d’étude plus petite.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/job.py" />
<source>CRS of the data, if they have none</source>
<translation>SCR des données, si elles n’en ont pas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/job.py" />
<source>Data that have their own CRS keep it.</source>
<translation>Les données qui ont leur propre SCR le gardent.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/job.py" />
<source>Amount (km²)</source>
<translation>Quantité (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/job.py" />
<source>the parcel layer</source>
<translation>la couche de parcelles</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/job.py" />
<source>These parcels overlap their neighbours a little, and what lies in an overlap counts in both: {ids}. To mend that, run 'Snap geometries to layer'.</source>
<translation>Ces parcelles chevauchent un peu leurs voisines, et ce qui se trouve dans un chevauchement compte dans les deux : {ids}. Pour y remédier, lancez « Accrocher les géométries à la couche ».</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/job.py" />
<source>These parcels lie off the map of {crs}, and get nothing from data in that CRS: {ids}.</source>
<translation>Ces parcelles sont hors du domaine de {crs}, et ne reçoivent rien des données dans ce SCR : {ids}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/job.py" />
<source>If they are rival outlines that are meant to overlap, set 'Suspect data' (SCREENING) to 2.</source>
<translation>S’il s’agit de contours concurrents, qui doivent se chevaucher, mettez « Données suspectes » (SCREENING) à 2.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/sieve.py" />
<source>Leave out what is plainly wrong, and warn of what is doubtful</source>
<translation>Écarter ce qui est manifestement faux, et signaler ce qui est douteux</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/sieve.py" />
<source>Leave out what is doubtful too</source>
<translation>Écarter aussi ce qui est douteux</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/sieve.py" />
<source>Keep both, with a warning</source>
<translation>Garder les deux, avec un avertissement</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/sieve.py" />
<source>Suspect data</source>
<translation>Données suspectes</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/sieve.py" />
<source>{items} kept but doubtful, {reason}: {count:,}. To leave them out, set SCREENING to 1 ({option}).</source>
<translation>{items} que l’on garde malgré un doute, {reason} : {count:,}. Pour les écarter, mettez SCREENING à 1 ({option}).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/sieve.py" />
<source>{items} left out, {reason}: {count:,}.</source>
<translation>{items} hors décompte, {reason} : {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/sieve.py" />
<source>{items} left out, {reason}: {count:,}. To keep them, set SCREENING to 2 ({option}).</source>
<translation>{items} hors décompte, {reason} : {count:,}. Pour les garder, mettez SCREENING à 2 ({option}).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/sieve.py" />
<source>by the filter</source>
<translation>par le filtre</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/sieve.py" />
<source>A plain table has no geometry. In FILTER, use the fields of its coordinates.</source>
<translation>Une simple table n’a pas de géométrie. Dans FILTER, utilisez les champs de ses coordonnées.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Rasters</source>
<translation>Rasters</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>One or more rasters, each with one band or many. Every band is a species.</source>
<translation>Un ou plusieurs rasters, chacun à une ou plusieurs bandes. Chaque bande est une espèce.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Least value that counts</source>
<translation>Valeur minimale prise en compte</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Cells with a lower value are absent. The others keep their value.</source>
<translation>Les cellules de valeur inférieure valent absence. Les autres gardent leur valeur.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Presence, suitability or density (value x km²)</source>
<translation>Présence, qualité d’habitat ou densité (valeur x km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Counts per cell (summed)</source>
<translation>Effectifs par cellule (additionnés)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Classes (km² of each)</source>
<translation>Classes (km² de chacune)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Probabilities that the species is in the cell</source>
<translation>Probabilités que l’espèce soit dans la cellule</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>The cells hold</source>
<translation>Contenu des cellules</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>With classes, each class is a species, named as in the raster's legend.</source>
<translation>Avec des classes, chaque classe est une espèce, nommée comme dans la légende du raster.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Species and future of each band</source>
<translation>Espèce et futur de chaque bande</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>A table with the fields band (its name or number), species and perhaps future.</source>
<translation>Une table avec les champs band (son nom ou son numéro), species et éventuellement future.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>{title} is not a raster. Choose rasters only.</source>
<translation>{title} n’est pas un raster. Ne choisissez que des rasters.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Amounts are each cell's value x km². For counts per cell or classes, set CELL_VALUES.</source>
<translation>Les quantités sont la valeur de chaque cellule x km². Pour des effectifs par cellule ou des classes, renseignez CELL_VALUES.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Amounts are sums of the cells' counts. A cell on an edge is shared by area.</source>
<translation>Les quantités sont les sommes des effectifs des cellules. Une cellule à cheval sur une limite est partagée au prorata des surfaces.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Amounts are the km² of each class.</source>
<translation>Les quantités sont les km² de chaque classe.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>A parcel's probability is the highest of its cells, lowered for one that is partly outside.</source>
<translation>La probabilité d’une parcelle est la plus élevée de ses cellules, réduite pour une cellule en partie à l’extérieur.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Cells</source>
<translation>Cellules</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>with the value {value}, which looks like undeclared NoData in {bands}</source>
<translation>de valeur {value}, qui ressemble à un NoData non déclaré dans {bands}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>These bands have negative values, as a map of gains and losses does: {bands}. An amount can't be negative, and leaving the losses out would favour the wrong parcels. Give the amounts themselves or, if such cells mean absence, set 'Suspect data' (SCREENING) to 1.</source>
<translation>Ces bandes ont des valeurs négatives, comme une carte de gains et de pertes : {bands}. Une quantité ne peut pas être négative, et ignorer les pertes favoriserait les mauvaises parcelles. Donnez les quantités elles-mêmes ou, si ces cellules signifient une absence, mettez « Données suspectes » (SCREENING) à 1.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Cells with negative values were left out as absent, in: {bands}.</source>
<translation>Les cellules de valeur négative ont été écartées comme des absences, dans : {bands}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>These bands seem to hold classes, since they have category names or a palette: {bands}. For a species per class, set CELL_VALUES to 2 (Classes). If the values are amounts, set 'Suspect data' (SCREENING) to 2.</source>
<translation>Ces bandes semblent contenir des classes, car elles ont des noms de catégories ou une palette : {bands}. Pour une espèce par classe, mettez CELL_VALUES à 2 (Classes). Si les valeurs sont des quantités, mettez « Données suspectes » (SCREENING) à 2.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>These bands seem to hold classes, but were added up as amounts: {bands}.</source>
<translation>Ces bandes semblent contenir des classes, mais ont été additionnées comme des quantités : {bands}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Classes</source>
<translation>Classes</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>named '{name}'</source>
<translation>portant le nom « {name} »</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Bands left out because {table} has no row for them ({count:,}): {bands}.</source>
<translation>Bandes écartées car {table} n’a pas de ligne pour elles ({count:,}) : {bands}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>More than one band would be the species {names}. Rename the files, give each band its own species or future (BANDS) or, if they are tiles of one map, join them with 'Build virtual raster'.</source>
<translation>Plusieurs bandes seraient l’espèce {names}. Renommez les fichiers, donnez à chaque bande son espèce ou son futur (BANDS) ou, s’il s’agit de dalles d’une même carte, assemblez-les avec « Construire un raster virtuel ».</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>The value {value} is far above all the others in {bands}, and may stand for NoData. If it does, declare it in the layer's properties, or set 'Suspect data' (SCREENING) to 1 to leave it out. If it is meant, set that to 2.</source>
<translation>La valeur {value} est très supérieure à toutes les autres dans {bands}, et signifie peut-être NoData. Si c’est le cas, déclarez-la dans les propriétés de la couche, ou mettez « Données suspectes » (SCREENING) à 1 pour l’écarter. Si elle est voulue, mettez cette option à 2.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>{band} runs from {low:g} to {high:g}, but a probability is from 0 to 1. If these are logits, convert them with the Raster Calculator. If {low:g} stands for NoData, declare it.</source>
<translation>{band} va de {low:g} à {high:g}, or une probabilité va de 0 à 1. S’il s’agit de logits, convertissez-les avec la Calculatrice Raster. Si {low:g} signifie NoData, déclarez-le.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>{band} runs from {low:g} to {high:g}, but a probability is from 0 to 1. If its scale is 0 to {scale:,.0f}, divide it by that with the Raster Calculator.</source>
<translation>{band} va de {low:g} à {high:g}, or une probabilité va de 0 à 1. Si son échelle va de 0 à {scale:,.0f}, divisez par ce nombre avec la Calculatrice Raster.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Give the two outputs to HS Reserve Selection as its parcels and its table of occurrences.</source>
<translation>Donnez les deux sorties à HS Reserve Selection, comme parcelles et comme table d’occurrences.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Hexagons, or any other polygons.</source>
<translation>Des hexagones, ou tout autre polygone.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Such as fossils, zoo animals, lost ranges and placeholders. The log counts them by reason.</source>
<translation>Par exemple des fossiles, des animaux de zoo, des aires disparues et des valeurs de remplissage. Le journal les compte par motif.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>If empty: the field 'parcel', or else the feature id. Both outputs have it as 'parcel'.</source>
<translation>Si vide : le champ « parcel », ou sinon l’identifiant d’entité. Les deux sorties le portent dans « parcel ».</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>None</source>
<translation>Aucune</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Presence (0 or 1)</source>
<translation>Présence (0 ou 1)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Amounts</source>
<translation>Quantités</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>A column per species</source>
<translation>Une colonne par espèce</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Adds the species to the parcel layer too. The table of occurrences is enough for planning.</source>
<translation>Ajoute aussi les espèces à la couche de parcelles. La table d’occurrences suffit pour planifier.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>A row for each species in each parcel: parcel, species, amount.</source>
<translation>Une ligne par espèce et par parcelle : parcel, species, amount.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Parcels with richness</source>
<translation>Parcelles avec richesse spécifique</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Species found in the parcels</source>
<translation>Espèces trouvées dans les parcelles</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>{count:,} species found, in {occupied:,} of the {parcels:,} parcels.</source>
<translation>Espèces trouvées : {count:,}, dans {occupied:,} des {parcels:,} parcelles.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>No species was found in any parcel. Check that the data and the parcels overlap on the map, that each has the right CRS, and what the log says was left out.</source>
<translation>Aucune espèce n’a été trouvée dans les parcelles. Vérifiez que les données et les parcelles se recouvrent sur la carte, que chacune a le bon SCR, et ce que le journal dit avoir écarté.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Species found in no parcel, and left out ({count:,}): {names}.</source>
<translation>Espèces absentes de toutes les parcelles, et écartées ({count:,}) : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>The table is keyed on the feature ids of {layer}, which change when features are deleted or sorted. For lasting ids, set 'Parcel id' (ID_FIELD).</source>
<translation>La table repose sur les identifiants d’entité de {layer}, qui changent quand des entités sont supprimées ou triées. Pour des identifiants durables, renseignez « Identifiant de parcelle » (ID_FIELD).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Feature id of</source>
<translation>Identifiant d’entité de</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Species richness</source>
<translation>Richesse spécifique</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Leave out the column per species: the table of occurrences holds the same, at any size.</source>
<translation>Renoncez à la colonne par espèce : la table d’occurrences contient la même chose, quelle que soit la taille.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>A shapefile cuts species names to 10 letters. A GeoPackage keeps them.</source>
<translation>Un shapefile tronque les noms d’espèces à 10 lettres. Un GeoPackage les conserve.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>In the output, these fields of the parcels give way to species of the same name: {names}.</source>
<translation>En sortie, ces champs des parcelles cèdent la place aux espèces de même nom : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>Species per parcel from points</source>
<translation>Espèces par parcelle, à partir de points</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>Counts the sightings of each species in each parcel. They may be a point layer, or a plain table with coordinates, such as a download from GBIF, eBird or iNaturalist.
A point on the edge between two parcels counts once. Fossils, captive animals and the like are left out. The log says how many records, and why.</source>
<translation>Compte les observations de chaque espèce dans chaque parcelle. Ce peut être une couche de points, ou une simple table avec des coordonnées, comme un téléchargement du GBIF, d’eBird ou d’iNaturalist.
Un point à la limite de deux parcelles compte une seule fois. Les fossiles, les animaux captifs et assimilés sont écartés. Le journal indique combien d’enregistrements, et pourquoi.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>A point layer, or a table (CSV, spreadsheet) with a row per record.</source>
<translation>Une couche de points, ou une table (CSV, tableur) avec une ligne par enregistrement.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>Count field (1 per record if empty)</source>
<translation>Champ d’effectif (1 par enregistrement si vide)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>The number of individuals. A blank count is 1.</source>
<translation>Le nombre d’individus. Un effectif vide vaut 1.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>Longitude or x field</source>
<translation>Champ de longitude ou x</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>For a plain table. If empty: a field such as 'longitude' or 'x'.</source>
<translation>Pour une simple table. Si vide : un champ comme « longitude » ou « x ».</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>Latitude or y field</source>
<translation>Champ de latitude ou y</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>For a plain table. If empty: a field such as 'latitude' or 'y'.</source>
<translation>Pour une simple table. Si vide : un champ comme « latitude » ou « y ».</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>Present or absent field</source>
<translation>Champ de présence ou d’absence</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>Leaves out 'absent', 'no' and 0. If empty: a field such as 'occurrenceStatus'.</source>
<translation>Écarte « absent », « no » et 0. Si vide : un champ comme « occurrenceStatus ».</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>Use only records where</source>
<translation>N’utiliser que les enregistrements où</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>An expression on the fields of the sightings, such as year &gt;= 1950.</source>
<translation>Une expression sur les champs des observations, comme annee &gt;= 1950.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>Records</source>
<translation>Enregistrements</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>no species name</source>
<translation>sans nom d’espèce</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>no coordinates</source>
<translation>sans coordonnées</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>outside the parcels</source>
<translation>hors des parcelles</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>whole degrees</source>
<translation>en degrés entiers</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>{used:,} of {count:,} records were used.</source>
<translation>Enregistrements utilisés : {used:,} sur {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>{table} holds lines or polygons. Choose points, or tabulate it as a range map.</source>
<translation>{table} contient des lignes ou des polygones. Choisissez des points, ou traitez cette couche comme une carte de répartition.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>X and Y seem swapped: X_FIELD is '{x}' and Y_FIELD is '{y}'. X runs west to east.</source>
<translation>X et Y semblent inversés : X_FIELD est « {x} » et Y_FIELD est « {y} ». X va d’ouest en est.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>Longitude and latitude are taken as WGS 84. Set DATA_CRS if they are not.</source>
<translation>La longitude et la latitude sont prises en WGS 84. Renseignez DATA_CRS si ce n’est pas le cas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>place less certain than the size of the parcel ({field})</source>
<translation>localisation moins précise que la taille de la parcelle ({field})</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>X and Y seem swapped: most records lie outside the parcels, and more lie inside the other way round. Check that X is the longitude or easting (X_FIELD), and Y the latitude.</source>
<translation>X et Y semblent inversés : la plupart des enregistrements sont hors des parcelles, et davantage y tombent dans l’autre sens. Vérifiez que X est la longitude ou l’abscisse (X_FIELD), et Y la latitude.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>Species per parcel from range maps</source>
<translation>Espèces par parcelle, à partir de cartes de répartition</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>Measures the km² of each species' range in each parcel. The maps may be one layer with a field that names the species, or a file per species.
Where polygons of one species overlap, the land counts once. Polygons whose fields mark the species as absent or extinct are left out, as in IUCN maps. For others, use the filter.</source>
<translation>Mesure les km² de l’aire de répartition de chaque espèce dans chaque parcelle. Les cartes peuvent être une seule couche avec un champ qui nomme l’espèce, ou un fichier par espèce.
Là où des polygones d’une même espèce se chevauchent, la surface compte une seule fois. Les polygones dont les champs signalent l’espèce comme absente ou éteinte sont écartés, comme dans les cartes de l’UICN. Pour les autres, utilisez le filtre.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>Range maps</source>
<translation>Cartes de répartition</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>One or more polygon layers.</source>
<translation>Une ou plusieurs couches de polygones.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>Species field (found by name, or file names, if empty)</source>
<translation>Champ d’espèce (si vide, trouvé par son nom, ou noms des fichiers)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>If empty: a field such as 'species', 'sci_name' or 'binomial', or else the file's name.</source>
<translation>Si vide : un champ comme « espèce », « species », « sci_name » ou « binomial », ou sinon le nom du fichier.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>Use only polygons where</source>
<translation>N’utiliser que les polygones où</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>An expression on the fields of the range maps, such as presence = 1.</source>
<translation>Une expression sur les champs des cartes de répartition, comme presence = 1.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>Least share of a parcel in the range (%)</source>
<translation>Part minimale d’une parcelle dans l’aire de répartition (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>A species counts in a parcel only if its range covers this much of it. 0 counts any overlap.</source>
<translation>Une espèce ne compte dans une parcelle que si son aire en couvre cette part. Avec 0, tout recouvrement compte.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>the file names</source>
<translation>les noms des fichiers</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>Species are named from {sources}.</source>
<translation>Les espèces sont nommées d’après {sources}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>There are no polygons in {title}. Choose polygon layers.</source>
<translation>Il n’y a pas de polygones dans {title}. Choisissez des couches de polygones.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>Polygons</source>
<translation>Polygones</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>the range maps</source>
<translation>les cartes de répartition</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>Epithets were joined to their genus, to tell apart: {names}.</source>
<translation>Des épithètes ont été jointes à leur genre, pour distinguer : {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>All polygons of {table} would count as one species, named after the file, although they differ in {fields}. If that names the species, choose it as 'Species field' (SPECIES_FIELD). If they are one species, set 'Suspect data' (SCREENING) to 2.</source>
<translation>Tous les polygones de {table} compteraient pour une seule espèce, nommée d’après le fichier, alors qu’ils diffèrent par {fields}. Si ce champ nomme l’espèce, choisissez-le dans « Champ d’espèce » (SPECIES_FIELD). S’il s’agit d’une seule espèce, mettez « Données suspectes » (SCREENING) à 2.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>Overlaps left out, under {percent:g}% of the parcel: {count:,}.</source>
<translation>Recouvrements écartés, inférieurs à {percent:g} % de la parcelle : {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>These species are held only by slivers, under {share:.0%} of any parcel: {names}. A plan may buy a parcel for the rim of a range. If so, set a least share (MIN_OVERLAP).</source>
<translation>Ces espèces ne sont présentes que par des franges, de moins de {share:.0%} d’une parcelle : {names}. Un plan pourrait acquérir une parcelle pour la lisière d’une aire de répartition. Dans ce cas, fixez une part minimale (MIN_OVERLAP).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_rasters.py" />
<source>Species per parcel from rasters</source>
<translation>Espèces par parcelle, à partir de rasters</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_rasters.py" />
<source>Sums habitat rasters in each parcel. Every band is a species, named from the band's description or else from the file.
A cell gives its value times the km² of it that lie in the parcel, whether cells are smaller than parcels or larger. NoData is absent.
Cells may instead hold counts, probabilities, or classes such as vegetation types.
Suitability is seldom 0, so without a threshold every species is present everywhere.</source>
<translation>Additionne des rasters d’habitat dans chaque parcelle. Chaque bande est une espèce, nommée d’après la description de la bande ou, à défaut, d’après le fichier.
Une cellule apporte sa valeur multipliée par ses km² situés dans la parcelle, qu’elle soit plus petite ou plus grande que les parcelles. NoData vaut absence.
Les cellules peuvent aussi contenir des effectifs, des probabilités, ou des classes comme des types de végétation.
La qualité d’habitat est rarement nulle : sans seuil, chaque espèce est donc présente partout.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_rasters.py" />
<source>Probability</source>
<translation>Probabilité</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_rasters.py" />
<source>Every species is present in every parcel that has data, so any one of them covers all. Set a threshold, or plan with targets in amounts or percent.</source>
<translation>Chaque espèce est présente dans toutes les parcelles qui ont des données : n’importe laquelle les couvre donc toutes. Fixez un seuil, ou planifiez avec des cibles en quantité ou en pourcentage.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/tables.py" />
<source>Encoding of text files</source>
<translation>Encodage des fichiers texte</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/tables.py" />
<source>For text files that are not Unicode: windows-1252, ISO-8859-2 or Shift_JIS, say.</source>
<translation>Pour les fichiers texte qui ne sont pas en Unicode : windows-1252, ISO-8859-2 ou Shift_JIS, par exemple.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/tables.py" />
<source>'Encoding of text files' (ENCODING) is {name}, which is unknown. Give a name like windows-1252.</source>
<translation>« Encodage des fichiers texte » (ENCODING) vaut {name}, qui est inconnu. Donnez un nom comme windows-1252.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/tables.py" />
<source>QGIS shows only the first {limit:,} columns of {table}. Give it as a CSV file with no geometry, selection, filter or edits, or give the species as a long table.</source>
<translation>QGIS ne montre que les {limit:,} premières colonnes de {table}. Donnez cette table en fichier CSV, sans géométrie, sélection, filtre ni modifications, ou donnez les espèces dans une table au format long.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/tables.py" />
<source>QGIS found no header in {table}, as happens when a column is named by a number. Give it with no geometry, selection, filter or edits, or start every name with a letter.</source>
<translation>QGIS n’a pas trouvé d’en-tête dans {table}, comme il arrive quand une colonne a un nombre pour nom. Donnez cette table sans géométrie, sélection, filtre ni modifications, ou commencez chaque nom par une lettre.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/tables.py" />
<source>feature {row} of {table}</source>
<translation>l’entité {row} de {table}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/tables.py" />
<source>The sheet '{sheet}' of {file} is hidden, but comes first. Name the sheet to read, as in {file}|layername=NAME.</source>
<translation>La feuille « {sheet} » de {file} est masquée, mais vient en premier. Nommez la feuille à lire, comme dans {file}|layername=NOM.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/tables.py" />
<source>The sheet '{sheet}' of {file} has hidden or filtered rows or columns. Show those that should count, delete the others, and save the file.</source>
<translation>La feuille « {sheet} » de {file} a des lignes ou des colonnes masquées ou filtrées. Affichez celles qui doivent compter, supprimez les autres, et enregistrez le fichier.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/tables.py" />
<source>Reading the sheet '{sheet}' of {file}. To read another, give {file}|layername=NAME.</source>
<translation>Lecture de la feuille « {sheet} » de {file}. Pour en lire une autre, donnez {file}|layername=NOM.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/tables.py" />
<source>{given} can't be opened for {key}. Check the path, and that it is a layer or a table.</source>
<translation>{given} ne peut pas être ouvert pour {key}. Vérifiez le chemin, et qu’il s’agit d’une couche ou d’une table.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/values.py" />
<source>'{given}' can't be opened for {key}. Check the path.</source>
<translation>« {given} » ne peut pas être ouvert pour {key}. Vérifiez le chemin.</translation>
</message>
</context>
</TS>
