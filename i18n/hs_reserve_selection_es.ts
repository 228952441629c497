<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<context>
<name>HS Reserve Selection</name>
<message numerus="yes">
<location filename="../hs_algorithm/errors.py" />
<source>There are {count:,} more faults.</source>
<extracomment>For one: There is {count:,} more fault.</extracomment>
<translation>
<numerusform>Hay {count:,} error más.</numerusform>
<numerusform>Hay {count:,} errores más.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/errors.py" />
<source>In {place}: {fault}</source>
<translation>En {place}: {fault}</translation>
</message>
<message>
<location filename="../hs_algorithm/errors.py" />
<source>{names} and {count:,} more</source>
<translation>{names} y {count:,} más</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/band_table.py" />
<source>Give it one for each band.</source>
<translation>Ponga una por cada banda.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/band_table.py" />
<source>{table} names bands that the rasters lack, or have several of: {bands}. Give a number from 1 to {count:,}, or one of these names: {names}.</source>
<translation>{table} nombra bandas que faltan en los rásteres o que están repetidas: {bands}. Indique un número de 1 a {count:,} o uno de estos nombres: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/boundaries.py" />
<source>For links with a direction, add a field directed with 1 in every row.</source>
<translation>Para enlaces con dirección, añada un campo directed con 1 en todas las filas.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/boundaries.py" />
<source>The selection or filter of the parcel layer leaves out parcels of {table} ({count:,}). The sides that they share with the others count as outer edges.</source>
<translation>La selección o el filtro de la capa de parcelas deja fuera parcelas de {table} ({count:,}). Los lados que comparten con las demás cuentan como bordes exteriores.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/boundaries.py" />
<source>{table} has no rows, so no parcel has a boundary or a neighbour.</source>
<translation>{table} no tiene filas, así que ninguna parcela tiene borde ni vecinas.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/boundaries.py" />
<source>{table} needs the fields id1, id2 and boundary; or id1, id2 and value; or to be a square matrix with the same ids in its header and first column. Its fields are: {names}.</source>
<translation>{table} necesita los campos id1, id2 y boundary; o id1, id2 y value; o ser una matriz cuadrada con los mismos id en el encabezado y en la primera columna. Sus campos son: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/boundaries.py" />
<source>A boundary can't be empty or negative: give every row a length of zero or more.</source>
<translation>Un borde no puede estar vacío ni ser negativo: ponga en cada fila una longitud de cero o más.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/boundaries.py" />
<source>Field {field} of {table} must be 1 in every row or 0 in every row. In a directed table, give a link that goes both ways as two rows.</source>
<translation>El campo {field} de {table} debe ser 1 en todas las filas o 0 en todas. En una tabla con dirección, un enlace de doble sentido se escribe en dos filas.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/limits.py" />
<source>{table} has over {most} limits. Give fewer.</source>
<translation>{table} tiene más de {most} límites. Indique menos.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/limits.py" />
<source>A limit needs a field, and a min or a max. Fill them in, or remove it.</source>
<translation>Un límite necesita un campo (field) y un min o un max. Complételos o elimínelo.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/bound.py" />
<source>It needs a row for each pair of neighbours.</source>
<translation>Necesita una fila por cada par de vecinas.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/bound.py" />
<source>{table} has no row that counts, so the project has no boundary term.</source>
<translation>{table} no tiene ninguna fila que cuente, así que el proyecto no tiene término de borde.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/bound.py" />
<source>The project does not list that unit, so Marxan refuses it too. Remove those rows, or check that the tables belong to one project.</source>
<translation>Esa unidad no figura en el proyecto, así que Marxan también la rechaza. Elimine esas filas o compruebe que las tablas son del mismo proyecto.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/bound.py" />
<source>The pair in {place} has another length in an earlier row. As in Marxan, the first is kept. If the links have a direction, add the line ASYMMETRICCONNECTIVITY 1.</source>
<translation>El par en {place} tiene otra longitud en una fila anterior. Como en Marxan, se conserva la primera. Si los enlaces tienen dirección, añada la línea ASYMMETRICCONNECTIVITY 1.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/bound.py" />
<source>With ASYMMETRICCONNECTIVITY, Marxan charges nothing for a link from a unit to itself or to a locked-out unit. So {place} was left out.</source>
<translation>Con ASYMMETRICCONNECTIVITY, Marxan no cobra nada por un enlace de una unidad consigo misma o con una unidad excluida. Por eso se omitió {place}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/exporting.py" />
<source>The ids must be whole numbers from {least}, of up to nine digits, so the parcels were numbered from 1. input/labels.dat gives the parcel for each number.</source>
<translation>Los id deben ser números enteros a partir de {least}, de hasta nueve cifras, así que las parcelas se numeraron desde 1. input/labels.dat indica la parcela de cada número.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/exporting.py" />
<source>Marxan ignores outer edges and links to locked-out units when links have a direction, so their price was added to the costs of these parcels: {parcels}.</source>
<translation>Cuando los enlaces tienen dirección, Marxan ignora los bordes exteriores y los enlaces con unidades excluidas, así que su precio se sumó al costo de estas parcelas: {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/exporting.py" />
<source>Marxan drops quotes, so these names lost theirs: {names}.</source>
<translation>Marxan suprime las comillas, así que estos nombres las perdieron: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/importing.py" />
<source>It needs a row for each species in each unit.</source>
<translation>Necesita una fila por cada especie en cada unidad.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/importing.py" />
<source>Rows of {table} were skipped ({count:,}), because their field {field} has ids that the project does not list: {ids}.</source>
<translation>Se omitieron filas de {table} ({count:,}) porque su campo {field} tiene ids que no figuran en el proyecto: {ids}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/importing.py" />
<source>No row of {table} puts an amount of a listed species in a listed unit. Check that its columns are species, pu and amount, and that the three tables belong to one project.</source>
<translation>Ninguna fila de {table} asigna una cantidad de una especie del proyecto a una unidad del proyecto. Compruebe que sus columnas son species, pu y amount, y que las tres tablas son del mismo proyecto.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/importing.py" />
<source>The species and unit of {place} come again in a later row. As in Marxan, the last amount is kept.</source>
<translation>La especie y la unidad en {place} se repiten en una fila posterior. Como en Marxan, se conserva la última cantidad.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/importing.py" />
<source>These species have no amount in {table}, so no reserve can hold them: {names}.</source>
<translation>Estas especies no tienen cantidad en {table}, así que ninguna reserva puede albergarlas: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/importing.py" />
<source>An amount of 0 is an absence, though Marxan at times counts it toward targetocc. These species have such rows in {table}: {names}. To count them, give them an amount above 0.</source>
<translation>Una cantidad de 0 es una ausencia, aunque Marxan a veces la cuenta para targetocc. Estas especies tienen filas así en {table}: {names}. Para que cuenten, deles una cantidad mayor que 0.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/ownership.py" />
<source>{file} can't be read ({cause}), so it may not be replaced. Choose another folder.</source>
<translation>No se puede leer {file} ({cause}), así que no se puede reemplazar. Elija otra carpeta.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/ownership.py" />
<source>{folder} holds Marxan files that this tool did not write, or that were changed since: {files}. Choose another folder, or move them away.</source>
<translation>{folder} contiene archivos de Marxan que esta herramienta no escribió o que se modificaron después: {files}. Elija otra carpeta o muévalos a otro lugar.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>{file} has over {most:,} characters, so it is not Marxan's parameter file. Choose the project's input.dat.</source>
<translation>{file} tiene más de {most:,} caracteres, así que no es el archivo de parámetros de Marxan. Elija el input.dat del proyecto.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>{file} does not set {keys}. Choose Marxan's parameter file, usually input.dat, or add a line such as: {key} {name}</source>
<translation>{file} no define {keys}. Elija el archivo de parámetros de Marxan, normalmente input.dat, o añada una línea como: {key} {name}</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>The tables are not in INPUTDIR {folder}, so those in {found} were read.</source>
<translation>Las tablas no están en INPUTDIR {folder}, así que se leyeron las de {found}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>{file} sets {key} to {name}, but there is no such file in {folder}. Correct INPUTDIR or {key}.</source>
<translation>{file} define {key} como {name}, pero ese archivo no existe en {folder}. Corrija INPUTDIR o {key}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>{fault} Until then, as in Marxan, the project has no boundary term.</source>
<translation>{fault} Mientras tanto, como en Marxan, el proyecto no tiene término de borde.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>{key} {modifier} has no effect, because BOUNDNAME is not set.</source>
<translation>{key} {modifier} no tiene efecto porque BOUNDNAME no está definido.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>A negative {key} is not modelled, so the boundary weight is 0, not {weight:.15g}.</source>
<translation>No se modela un {key} negativo, así que el peso del borde es 0 y no {weight:.15g}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>CONNECTIVITYIN is not modelled, so the boundary weight is 0, not {weight:.15g}.</source>
<translation>CONNECTIVITYIN no se modela, así que el peso del borde es 0 y no {weight:.15g}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>The cost threshold (COSTTHRESH {threshold}) was not imported. To limit the cost, give HS Reserve Selection a budget.</source>
<translation>No se importó el umbral de costo (COSTTHRESH {threshold}). Para limitar el costo, indique un presupuesto en HS Reserve Selection.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>MISSLEVEL {level} is not modelled: a target counts only when it is met in full.</source>
<translation>MISSLEVEL {level} no se modela: una meta solo cuenta cuando se cumple por completo.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>The penalties for missed targets ({file}) are not modelled.</source>
<translation>No se modelan las penalizaciones por metas incumplidas ({file}).</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>{file} has '{before}' before {key} {value}. Marxan knows no comments and obeys that line, so it was obeyed here too.</source>
<translation>{file} tiene «{before}» antes de {key} {value}. Marxan no reconoce comentarios y obedece esa línea, así que aquí también se obedeció.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/parameter_file.py" />
<source>{file} sets {key} to '{written}'. Write it as a number with a decimal point.</source>
<translation>{file} define {key} como «{written}». Escríbalo como un número con punto decimal.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/solutions.py" />
<source>{table} is not one of Marxan's selections: its columns are {columns}. Choose a file such as output_best.csv or output_r00001.csv, with PUID and SOLUTION.</source>
<translation>{table} no es una selección de Marxan: sus columnas son {columns}. Elija un archivo como output_best.csv u output_r00001.csv, con PUID y SOLUTION.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/solutions.py" />
<source>Check that the file is whole.</source>
<translation>Compruebe que el archivo está completo.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/solutions.py" />
<source>A selection has 0 or 1 for each unit: choose _best, not _ssoln.</source>
<translation>Una selección tiene 0 o 1 para cada unidad: elija _best, no _ssoln.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/species.py" />
<source>{table} has both target, which Marxan reads, and amount, which prioritizr reads. They differ, and target was used.</source>
<translation>{table} tiene target, que es lo que lee Marxan, y amount, que es lo que lee prioritizr. Son distintos y se usó target.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/species.py" />
<source>As in Marxan, the fraction of targetocc was cut off in {place}. It counts units: for a share, use prop.</source>
<translation>Como en Marxan, se descartaron los decimales de targetocc en {place}. Cuenta unidades: para una proporción, use prop.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/species.py" />
<source>It is a share from 0 to 1: write 30% as 0.3.</source>
<translation>Es una proporción de 0 a 1: escriba 30% como 0.3.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/species.py" />
<source>These species' names could be mistaken, so their ids were added: {names}.</source>
<translation>Los nombres de estas especies podían confundirse, así que se les añadió su id: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/species.py" />
<source>These species have both an amount target and targetocc: {names}. So that both hold, each is listed a second time, with '{ending}' after its name, and counts as two species.</source>
<translation>Estas especies tienen a la vez una meta de cantidad y targetocc: {names}. Para que se cumplan ambas, cada una figura por segunda vez, con «{ending}» tras su nombre, y cuenta como dos especies.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/species.py" />
<source>Marxan's penalty for a missed target is not modelled, and spf became the weight of these species: {names}. A minimum set meets every target, whatever the weights.</source>
<translation>No se modela la penalización de Marxan por meta incumplida, y spf pasó a ser el peso de estas especies: {names}. Un conjunto mínimo cumple todas las metas, sean cuales sean los pesos.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/species.py" />
<source>These species have no target, so they always count as covered: {names}.</source>
<translation>Estas especies no tienen meta, así que siempre cuentan como cubiertas: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/species.py" />
<source>Once any feature has a prop, Marxan with Zones drops the target of those that have none. These keep theirs here, so its plans may cost less: {names}.</source>
<translation>En cuanto un elemento tiene prop, Marxan with Zones descarta la meta de los que no lo tienen. Aquí estos conservan la suya, así que los planes de Marxan pueden costar menos: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/species.py" />
<source>Marxan with Zones cuts these names short, and takes the rest for the next column. They were read whole here, so its targets may differ: {names}.</source>
<translation>Marxan with Zones recorta estos nombres y toma el resto como la columna siguiente. Aquí se leyeron enteros, así que sus metas pueden diferir: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/species.py" />
<source>Targets for clumps, separation and probability ({key}) are not modelled. These species have them: {names}.</source>
<translation>No se modelan las metas de agrupamiento, separación y probabilidad ({key}). Estas especies las tienen: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/tables.py" />
<source>{table} has more than one column {columns}. Remove all but one.</source>
<translation>{table} tiene más de una columna {columns}. Deje una sola.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/tables.py" />
<source>These columns of {table} are not Marxan's, and were left out: {columns}.</source>
<translation>Estas columnas de {table} no son de Marxan y se omitieron: {columns}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/tables.py" />
<source>{table} has none of the columns {expected}, but has some that are not Marxan's: {columns}. Rename the one that is meant, or remove them.</source>
<translation>{table} no tiene ninguna de las columnas {expected}, pero sí otras que no son de Marxan: {columns}. Cambie el nombre de la que corresponda o elimínelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/tables.py" />
<source>Row {row} of {table} has more cells than {columns}. Add a row that names the columns, and write numbers with a decimal point.</source>
<translation>La fila {row} de {table} tiene más celdas que {columns}. Añada una fila con los nombres de las columnas y escriba los números con punto decimal.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/tables.py" />
<source>The columns of {table} are {columns}. {layout} Give it the columns {order}, separated by commas, tabs or semicolons.</source>
<translation>Las columnas de {table} son {columns}. {layout} Póngale las columnas {order}, separadas por comas, tabuladores o puntos y comas.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/tables.py" />
<source>The columns of {table} were read by their names. Marxan goes by position, and needs them in the order {order}.</source>
<translation>Las columnas de {table} se leyeron por su nombre. Marxan las lee por posición y las necesita en el orden {order}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/tables.py" />
<source>These columns of {table} are not modelled, and were left out: {columns}.</source>
<translation>Estas columnas de {table} no se modelan y se omitieron: {columns}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/tables.py" />
<source>Marxan's ids are whole numbers: give every row one.</source>
<translation>Los id de Marxan son números enteros: ponga uno en cada fila.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/tables.py" />
<source>Give every row a number, zero or more.</source>
<translation>Ponga en cada fila un número, cero o mayor.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/units.py" />
<source>Use 0 or 1 for a free unit, 2 to lock it in, or 3 to lock it out.</source>
<translation>Use 0 o 1 para una unidad libre, 2 para fijarla o 3 para excluirla.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/units.py" />
<source>Status 1 only starts Marxan's search with a unit selected, so these units are free: {ids}.</source>
<translation>El estado 1 solo hace que la búsqueda de Marxan empiece con la unidad seleccionada, así que estas unidades son libres: {ids}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/units.py" />
<source>The chance that a unit is lost (prob in {table}) is not modelled.</source>
<translation>No se modela la probabilidad de perder una unidad (prob en {table}).</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/units.py" />
<source>{table} has no column named {name}, so every unit costs 1, as in Marxan.</source>
<translation>{table} no tiene una columna llamada {name}, así que cada unidad cuesta 1, como en Marxan.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/units.py" />
<source>{table} spells these costs in another letter case: {names}. They were read, but Marxan with Zones would give every unit a cost of 1, so its scores will differ.</source>
<translation>{table} escribe estos costos con otras mayúsculas o minúsculas: {names}. Se leyeron, pero Marxan with Zones daría a cada unidad un costo de 1, así que sus puntuaciones serán distintas.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/units.py" />
<source>As in Marxan with Zones, the status in {table} locks nothing. Lock units with PULOCKNAME.</source>
<translation>Como en Marxan with Zones, la columna status de {table} no bloquea nada. Bloquee las unidades con PULOCKNAME.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/units.py" />
<source>{table} does not give a parcel for every unit. Complete it, or remove the line {key} from input.dat to use Marxan's ids.</source>
<translation>{table} no indica una parcela para cada unidad. Complete la tabla o quite la línea {key} de input.dat para usar los id de Marxan.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zone_traps.py" />
<source>The project has no file of contributions (ZONECONTRIBNAME), so every zone counts in full toward the overall targets, even {zone}. AVAILABLEZONE has no effect.</source>
<translation>El proyecto no tiene archivo de contribuciones (ZONECONTRIBNAME), así que todas las zonas cuentan por completo para las metas generales, incluso {zone}. AVAILABLEZONE no tiene efecto.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zone_traps.py" />
<source>The project has no file of zone costs (ZONECOSTNAME), so a unit costs the same in any zone.</source>
<translation>El proyecto no tiene archivo de costos por zona (ZONECOSTNAME), así que una unidad cuesta lo mismo en cualquier zona.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zone_traps.py" />
<source>The project has no file of zone boundary costs (ZONEBOUNDCOSTNAME), so every boundary costs the same in any plan, and BLM compacts nothing. A weight or a preference that you give here does.</source>
<translation>El proyecto no tiene archivo de costos de borde entre zonas (ZONEBOUNDCOSTNAME), así que cada borde cuesta lo mismo en cualquier plan y el BLM no compacta nada. Un peso o una preferencia que indique aquí sí lo hace.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zone_traps.py" />
<source>The units' boundaries with themselves add a constant {cost:n} to every score of Marxan with Zones. The value and the bound here leave it out.</source>
<translation>Los bordes de las unidades consigo mismas suman una constante de {cost:n} a toda puntuación de Marxan with Zones. Aquí el valor y la cota no la incluyen.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zone_traps.py" />
<source>Marxan with Zones scores a target of occurrences that is partly met as if it were met. Here it is met in full.</source>
<translation>Marxan with Zones puntúa como cumplida una meta de presencias cumplida en parte. Aquí se cumple por completo.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zone_traps.py" />
<source>Units that cost nothing can cover these features, so Marxan with Zones may give them no penalty and miss their targets, whatever their spf. Here they are met: {names}.</source>
<translation>Hay unidades sin costo que pueden cubrir estos elementos, así que Marxan with Zones puede no penalizarlos e incumplir sus metas, sea cual sea su spf. Aquí se cumplen: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zones.py" />
<source>{file} sets {keys}, but only one of them can hold. Keep one.</source>
<translation>{file} define {keys}, pero solo puede valer uno. Deje uno solo.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zones.py" />
<source>It is the project's {key}.</source>
<translation>Es el {key} del proyecto.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zones.py" />
<source>Marxan with Zones cuts a name in {table} at its first space. These were read whole: {names}.</source>
<translation>Marxan with Zones corta los nombres de {table} en el primer espacio. Estos se leyeron enteros: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zones.py" />
<source>{table} allows these units just one zone, which Marxan with Zones refuses. They were locked to it: {ids}.</source>
<translation>{table} permite una sola zona a estas unidades, algo que Marxan with Zones rechaza. Se fijaron a esa zona: {ids}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zones.py" />
<source>Use 0 for an amount, 1 for a share of it, 2 for occurrences, or 3 for a share of them.</source>
<translation>Use 0 para una cantidad, 1 para una proporción de ella, 2 para presencias o 3 para una proporción de ellas.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zones.py" />
<source>A contribution is from 0 to 1: write half as 0.5.</source>
<translation>Una contribución va de 0 a 1: escriba la mitad como 0.5.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zones.py" />
<source>Field {field} has the unknown id {cell} in {place}, which was skipped. Marxan with Zones takes it for the first zone or cost, so its scores will differ.</source>
<translation>El campo {field} tiene el id desconocido {cell} en {place}, que se omitió. Marxan with Zones lo toma por la primera zona o el primer costo, así que sus puntuaciones serán distintas.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/marxan/zones.py" />
<source>Field {field} has the unknown id {cell} in {place}, which was skipped.</source>
<translation>El campo {field} tiene el id desconocido {cell} en {place}, que se omitió.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/detection.py" />
<source>These fields name no species, so they were left out: {names}. To count them, choose them as species fields (SPECIES_FIELDS).</source>
<translation>Estos campos no nombran ninguna especie, así que se omitieron: {names}. Para que cuenten, elíjalos como campos de especies (SPECIES_FIELDS).</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/detection.py" />
<source>These fields hold text, so they were not taken as species: {names}.</source>
<translation>Estos campos contienen texto, así que no se tomaron como especies: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/detection.py" />
<source>These fields of {table} might be counts of species, or might be something else: {names}. Choose the species fields (SPECIES_FIELDS), or give a pattern such as sp_* (SPECIES_PATTERN); * takes every numeric field.</source>
<translation>Estos campos de {table} pueden ser conteos de especies o pueden ser otra cosa: {names}. Elija los campos de especies (SPECIES_FIELDS) o indique un patrón como sp_* (SPECIES_PATTERN); * toma todos los campos numéricos.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/detection.py" />
<source>These fields of {table} hold 0 and 1, but are not named like the species beside them: {names}. Choose the species fields (SPECIES_FIELDS), or give a pattern (SPECIES_PATTERN); * takes these too.</source>
<translation>Estos campos de {table} contienen 0 y 1, pero su nombre no se parece al de las especies contiguas: {names}. Elija los campos de especies (SPECIES_FIELDS) o indique un patrón (SPECIES_PATTERN); * toma también estos.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/detection.py" />
<source>These numeric fields are never zero or NULL, so they were not taken as species: {names}. If they are species, choose the species fields or a pattern.</source>
<translation>Estos campos numéricos nunca son cero ni NULL, así que no se tomaron como especies: {names}. Si son especies, elija los campos de especies o un patrón.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/long.py" />
<source>The parcel, species and amount of {table} need a field each: {names}.</source>
<translation>La parcela, la especie y la cantidad de {table} necesitan un campo cada una: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/long.py" />
<source>The futures of {table} need a field of their own, and not {field}.</source>
<translation>Los futuros de {table} necesitan un campo propio, distinto de {field}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/long.py" />
<source>Each row counts as 1 in {table}.</source>
<translation>En {table}, cada fila cuenta como 1.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/long.py" />
<source>Amounts are from '{field}' in {table}.</source>
<translation>Las cantidades proceden de «{field}» en {table}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/long.py" />
<source>Fields not used: {names}.</source>
<translation>Campos no usados: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/long.py" />
<source>Give a table with a row for each species in each parcel.</source>
<translation>Indique una tabla con una fila por cada especie en cada parcela.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/long.py" />
<source>{table} has totals among its species ({names}). Remove those rows.</source>
<translation>{table} tiene totales entre sus especies ({names}). Elimine esas filas.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/long.py" />
<source>Occurrences skipped because the selection or filter of the parcel layer leaves their parcels out: {count:,}.</source>
<translation>Presencias omitidas porque la selección o el filtro de la capa de parcelas deja fuera sus parcelas: {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/long.py" />
<source>Field {field} is empty in {place}, which counts as absent.</source>
<translation>El campo {field} está vacío en {place}, lo que cuenta como ausencia.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/names.py" />
<source>Field {field} has {names} in {place}. That is no species, so such rows were left out. To count one, give it a name.</source>
<translation>El campo {field} tiene {names} en {place}. Eso no es una especie, así que se omitieron esas filas. Para que una cuente, póngale un nombre.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/names.py" />
<source>Species names in {table} that differ only in case, spacing or underscores were merged: {names}.</source>
<translation>Se unificaron los nombres de especies de {table} que solo difieren en mayúsculas, espacios o guiones bajos: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/names.py" />
<source>These names in {table} are of a genus or a larger group, but each would count as a species of its own: {names}. Remove them or, to protect them as such, choose the fields of the species yourself ({key}).</source>
<translation>Estos nombres de {table} son de un género o de un grupo mayor, pero cada uno contaría como una especie propia: {names}. Elimínelos o, para protegerlos como tales, elija usted los campos de las especies ({key}).</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/names.py" />
<source>"{old}" into "{new}"</source>
<translation>«{old}» con «{new}»</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/names.py" />
<source>Field {field} of {table} holds epithets, so each was joined to its genus from {other_field}, as in {text}. If they are whole names, remove or rename that field.</source>
<translation>El campo {field} de {table} contiene epítetos, así que cada uno se unió a su género, tomado de {other_field}, como en {text}. Si son nombres completos, elimine ese campo o cámbiele el nombre.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/names.py" />
<source>Species named both with and without their author in {table} were merged: {names}.</source>
<translation>Se unificaron las especies que figuran en {table} con y sin su autor: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/names.py" />
<source>These names in {table} may differ only in their author, but count as different species: {names}. If they are one species, spell them alike.</source>
<translation>Estos nombres de {table} quizá solo difieran en el autor, pero cuentan como especies distintas: {names}. Si son una misma especie, escríbalos igual.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/other_fields.py" />
<source>{table} has no field named amount, but these fields may mark absences with a 0, a no or an empty cell: {names}. Choose the one that holds the amount (OCCURRENCE_AMOUNT_FIELD). If every row is a presence, remove those fields, or add a field named amount that holds 1.</source>
<translation>{table} no tiene un campo llamado amount, pero estos campos podrían marcar ausencias con un 0, un no o una celda vacía: {names}. Elija el que contiene la cantidad (OCCURRENCE_AMOUNT_FIELD). Si todas las filas son presencias, elimine esos campos o añada un campo llamado amount que contenga 1.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/other_fields.py" />
<source>The targets are of amounts, but the field {field} of {table} would not be used. Choose the field that holds the amount as 'Occurrence table: amount field' (OCCURRENCE_AMOUNT_FIELD). If each row counts as 1, remove that field.</source>
<translation>Las metas son de cantidades, pero no se usaría el campo {field} de {table}. Elija el campo que contiene la cantidad como «Tabla de presencias: campo de cantidad» (OCCURRENCE_AMOUNT_FIELD). Si cada fila cuenta como 1, elimine ese campo.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/other_fields.py" />
<source>Beside {field}, {table} has amounts of other times or futures, which would not be used: {names}. To plan for one, choose it as 'Occurrence table: amount field' (OCCURRENCE_AMOUNT_FIELD). For all, give each its own rows, named in a field future.</source>
<translation>Además de {field}, {table} tiene cantidades de otros periodos o futuros, que no se usarían: {names}. Para planificar con uno, elíjalo como «Tabla de presencias: campo de cantidad» (OCCURRENCE_AMOUNT_FIELD). Para todos, dé a cada uno sus propias filas, con su nombre en un campo future.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/other_fields.py" />
<source>Field {field} of {table} gives one species amounts in different units ({names}). Convert them to one or, if these are no units, remove that field.</source>
<translation>El campo {field} de {table} da a una especie cantidades en unidades distintas ({names}). Conviértalas a una sola o, si no son unidades, elimine ese campo.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/other_fields.py" />
<source>The species in {place} would count as present, but is: {reason}. Remove such rows or, if they should count, the field that says so.</source>
<translation>La especie en {place} contaría como presente, pero consta así: {reason}. Elimine esas filas o, si deben contar, el campo que lo indica.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/other_fields.py" />
<source>Rows of {table} that differ in {field} would be added up ({names}). If they are futures, choose one field that tells them all apart as 'Occurrence table: future field' (OCCURRENCE_FUTURE_FIELD). If they are parts of one amount, remove that field.</source>
<translation>Se sumarían filas de {table} que difieren en {field} ({names}). Si son futuros, elija en «Tabla de presencias: campo de futuro» (OCCURRENCE_FUTURE_FIELD) un campo que los distinga todos. Si son partes de una misma cantidad, elimine ese campo.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>captive or cultivated</source>
<translation>en cautiverio o cultivo</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>fossil</source>
<translation>fósil</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>escaped</source>
<translation>ejemplar escapado</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>extinct there</source>
<translation>especie extinta en el lugar</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>reported in error</source>
<translation>reporte erróneo</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>not known to be native</source>
<translation>no consta que sea nativa</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>coordinates disputed by the publisher</source>
<translation>coordenadas cuestionadas por quien las publica</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>presence not certain</source>
<translation>presencia incierta</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>vagrant or released</source>
<translation>ejemplar errante o liberado</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>found dead</source>
<translation>ejemplar hallado muerto</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>extinct in the wild</source>
<translation>especie extinta en estado silvestre</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>identification rejected</source>
<translation>identificación rechazada</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>not verified</source>
<translation>sin verificar</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>from before {year}</source>
<translation>de antes de {year}</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>place blurred on purpose</source>
<translation>ubicación difuminada a propósito</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>at the centre of a country</source>
<translation>en el centro de un país</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>only on passage</source>
<translation>solo de paso</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>not identified to a species</source>
<translation>sin identificar hasta especie</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>marked absent</source>
<translation>con marca de ausencia</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>at longitude 0 and latitude 0</source>
<translation>en longitud 0 y latitud 0</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/screening.py" />
<source>longitude equal to latitude</source>
<translation>longitud igual a la latitud</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/sightings.py" />
<source>The field {field} of {table} may say whether a species was present or absent. If so, choose it as 'Present or absent field' (STATUS_FIELD). Otherwise, rename it.</source>
<translation>El campo {field} de {table} quizá indique si una especie estaba presente o ausente. Si es así, elíjalo como «Campo de presencia o ausencia» (STATUS_FIELD). Si no, cámbiele el nombre.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/sightings.py" />
<source>Reading the fields {names}.</source>
<translation>Se leen los campos {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/sightings.py" />
<source>Reading the fields {names}. Each record counts as 1.</source>
<translation>Se leen los campos {names}. Cada registro cuenta como 1.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/sightings.py" />
<source>Check the file, or the layer's filter and selection.</source>
<translation>Revise el archivo, o el filtro y la selección de la capa.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/sightings.py" />
<source>A count is zero or more. Leave it empty where the number is not known.</source>
<translation>Un recuento es cero o más. Déjelo vacío donde no se conozca el número.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/sightings.py" />
<source>Write a decimal number, like -12.5, or empty it.</source>
<translation>Escriba un número decimal, como -12.5, o déjelo vacío.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/sightings.py" />
<source>It is not clear which fields of {table} to read. Its fields are: {names}. Choose {keys}.</source>
<translation>No está claro qué campos de {table} hay que leer. Sus campos son: {names}. Elija {keys}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>{table} has no field target, unit, weight or group. Its fields are: {names}. Rename the ones to use, or use them in a rule for targets (TARGET_RULE).</source>
<translation>{table} no tiene ningún campo target, unit, weight ni group. Sus campos son: {names}. Cambie el nombre de los que deban usarse, o úselos en una regla de metas (TARGET_RULE).</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>{table} has no rows, so it changes no target or weight.</source>
<translation>{table} no tiene filas, así que no cambia ninguna meta ni ningún peso.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>These species have no row in {table} ({count:,}): {names}.</source>
<translation>Estas especies no tienen fila en {table} ({count:,}): {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>The names in {table} match no species: {names}. The species have names such as {species}. Spell them alike.</source>
<translation>Los nombres de {table} no coinciden con ninguna especie: {names}. Las especies tienen nombres como {species}. Escríbalos igual.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>{table} has names that match no species, but look like one that has no row: {pairs}. Correct their spelling. If they are other species, remove those rows.</source>
<translation>{table} tiene nombres que no coinciden con ninguna especie, pero se parecen a una que no tiene fila: {pairs}. Corrija su escritura. Si son otras especies, elimine esas filas.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>{name} for {species}</source>
<translation>{name} por {species}</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>These species of {table} are not in the data, so their rows were left out ({count:,}): {names}.</source>
<translation>Estas especies de {table} no están en los datos, así que se omitieron sus filas ({count:,}): {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>The species settings have rows for {own} that disagree, one of them as {text}. Keep one row.</source>
<translation>La tabla de especies tiene filas contradictorias para {own}, una de ellas como {text}. Deje una sola fila.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>That unit is unknown. Use one of: {names}.</source>
<translation>Esa unidad es desconocida. Use una de estas: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>That is a percentage, but the row has another unit. Correct one of them.</source>
<translation>Eso es un porcentaje, pero la fila tiene otra unidad. Corrija uno de los dos.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>There is no species name in that row. Fill it in, or remove the row.</source>
<translation>Falta el nombre de la especie en esa fila. Escríbalo o elimine la fila.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/species_settings.py" />
<source>{table} gives these species more than one {field}: {names}. Keep one row for each.</source>
<translation>{table} da a estas especies más de un valor de {field}: {names}. Deje una fila por especie.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/wide.py" />
<source>An amount can't be negative. If it stands for 'no data', replace it with 0 or NULL.</source>
<translation>Una cantidad no puede ser negativa. Si significa «sin datos», sustitúyala por 0 o NULL.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/wide.py" />
<source>{table} has more than one column named {names}. They were added up as one species. If they are different species, rename them.</source>
<translation>{table} tiene más de una columna llamada {names}. Se sumaron como una sola especie. Si son especies distintas, cámbieles el nombre.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/occurrences/wide.py" />
<source>The amounts of {text} in {place} sum up other rows, so it looks like a totals row. Remove it or, if it is a parcel, move it or name it like the others.</source>
<translation>Las cantidades de {text} en {place} suman otras filas, así que parece una fila de totales. Elimínela o, si es una parcela, muévala o nómbrela como las demás.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/plans.py" />
<source>{table} holds every parcel. If only some were selected, filter it to those.</source>
<translation>{table} contiene todas las parcelas. Si solo se seleccionaron algunas, aplique un filtro para dejar solo esas.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/plans.py" />
<source>{table} is a zoning of every parcel. Filter it to the zones that you mean or, to take it as a zoning, give the table of zones (ZONES).</source>
<translation>{table} es una zonificación de todas las parcelas. Filtre las zonas que le interesan o, para tomarla como zonificación, indique la tabla de zonas (ZONES).</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/plans.py" />
<source>{table} lists the parcels whether they are selected or not, and may mark the plan in any of these fields: {fields}. Filter the layer to the plan, as with "{field}" = 1, or keep only the field that marks it and name it solution.</source>
<translation>{table} enumera las parcelas, estén seleccionadas o no, y el plan podría estar marcado en cualquiera de estos campos: {fields}. Filtre la capa para dejar el plan, por ejemplo con "{field}" = 1, o conserve solo el campo que lo marca y llámelo solution.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/protected_areas.py" />
<source>Sites of {table} left out because they are not existing reserves: {proposed:,} proposed or abolished, and {biosphere:,} UNESCO-MAB biosphere reserves. To count them, use a copy of the layer without the fields {fields}.</source>
<translation>Sitios de {table} omitidos porque no son reservas existentes: {proposed:,} propuestos o suprimidos y {biosphere:,} reservas de biosfera UNESCO-MAB. Para que cuenten, use una copia de la capa sin los campos {fields}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/regions.py" />
<source>An earlier row gives this region another. Keep one.</source>
<translation>Una fila anterior da otro valor a esta región. Deje solo uno.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/regions.py" />
<source>{table} names regions that no parcel is in: {names}. The regions are: {other_names}. Correct the names, or remove those rows.</source>
<translation>{table} nombra regiones en las que no hay ninguna parcela: {names}. Las regiones son: {other_names}. Corrija los nombres o elimine esas filas.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/cells.py" />
<source>Letters of {text} in {table} can't be read. Save the file as UTF-8, or name its encoding, such as windows-1252, as 'Encoding of text files' (ENCODING) or in the layer's Properties &gt; Source.</source>
<translation>No se pueden leer algunas letras de {text} en {table}. Guarde el archivo como UTF-8, o indique su codificación, como windows-1252, en «Codificación de los archivos de texto» (ENCODING) o en Propiedades &gt; Fuente de la capa.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/column.py" />
<source>{place} (and {count:,} more)</source>
<translation>{place} (y {count:,} más)</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/column.py" />
<source>Field {field} has {cell} in {place}. {remedy}</source>
<translation>El campo {field} tiene {cell} en {place}. {remedy}</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/column.py" />
<source>Field {field} is empty in {place}. {remedy}</source>
<translation>El campo {field} está vacío en {place}. {remedy}</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/column.py" />
<source>Field {field} has no value in {place}. Fill it in, or remove the row.</source>
<translation>El campo {field} no tiene valor en {place}. Escríbalo o elimine la fila.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/column.py" />
<source>An earlier row has that too. Keep one row for each.</source>
<translation>Una fila anterior también tiene ese valor. Deje una sola fila para cada uno.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/column.py" />
<source>{table} has no rows. {remedy}</source>
<translation>{table} no tiene filas. {remedy}</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/column.py" />
<source>Field {field} has {cell} in {place}, which is ambiguous: the mark may group thousands or start the decimals. Save the numbers with no thousands separator, and with a decimal point in a comma-separated file.</source>
<translation>El campo {field} tiene {cell} en {place}, lo cual es ambiguo: el signo puede separar los miles o los decimales. Guarde los números sin separador de miles, y con punto decimal si el archivo está separado por comas.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/column.py" />
<source>Field {field} has {cell} in {place}, which is not a number. Correct it, or empty it.</source>
<translation>El campo {field} tiene {cell} en {place}, y eso no es un número. Corríjalo o déjelo vacío.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/delimited.py" />
<source>The header of {table} has a line break in a name, or a quote that it does not close. Remove it.</source>
<translation>El encabezado de {table} tiene un salto de línea en un nombre, o comillas sin cerrar. Corríjalo.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/delimited.py" />
<source>{table} ends in the middle of row {row}, so it seems to have been cut short. Copy or download it again, or complete that row.</source>
<translation>{table} termina a mitad de la fila {row}, así que parece que se cortó. Vuelva a copiar o descargar el archivo, o complete esa fila.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/delimited.py" />
<source>Row {row} of {table} opens a quote that it does not close, or has a cell of over {limit:,} characters. Correct or remove that cell.</source>
<translation>La fila {row} de {table} abre comillas que no cierra, o tiene una celda de más de {limit:,} caracteres. Corrija o elimine esa celda.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/parcel_ids.py" />
<source>Give every parcel an id, or remove the row if it is not a parcel.</source>
<translation>Dé un id a cada parcela, o elimine la fila si no es una parcela.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/parcel_ids.py" />
<source>Field {field} has duplicate ids: {names}. Give each parcel an id of its own, or choose another id field.</source>
<translation>El campo {field} tiene id duplicados: {names}. Dé a cada parcela un id propio o elija otro campo de id.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/parcel_ids.py" />
<source>{table} has a totals row, {name}, among its parcels. Remove it.</source>
<translation>{table} tiene una fila de totales, {name}, entre sus parcelas. Elimínela.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/parcel_ids.py" />
<source>{table} names parcels that the parcel layer lacks: {names}.</source>
<translation>{table} nombra parcelas que no están en la capa de parcelas: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/parcel_ids.py" />
<source>"{id}" is not "{other}": write the ids alike, with the same leading zeros and case.</source>
<translation>«{id}» no es «{other}»: escriba los id igual, con los mismos ceros iniciales y las mismas mayúsculas.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/parcel_ids.py" />
<source>Check the id field, whose ids are {ids} and so on, or remove those rows.</source>
<translation>Revise el campo de id, cuyos valores son {ids}, etc., o elimine esas filas.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/percentages.py" />
<source>Give a percentage from 0 to 100.</source>
<translation>Indique un porcentaje de 0 a 100.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/placeholders.py" />
<source>Field {field} has {cell} in {place}, which stands for 'no data'. Correct it, or empty it. If it is a true value, change it by 1.</source>
<translation>El campo {field} tiene {cell} en {place}, que significa «sin datos». Corríjalo o déjelo vacío. Si es un valor real, súmele o réstele 1.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/placeholders.py" />
<source>{field} has {value} in {place}</source>
<translation>{field} tiene {value} en {place}</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/placeholders.py" />
<source>Field {names}. That is a usual code for 'no data', and far above the other values, but it was read as a number. If it is a code, correct it or empty it.</source>
<translation>El campo {names}. Es un código habitual de «sin datos» y está muy por encima de los demás valores, pero se leyó como número. Si es un código, corríjalo o déjelo vacío.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/reading.py" />
<source>row {row} of {table}</source>
<translation>la fila {row} de {table}</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/rows.py" />
<source>{table} is empty. Give a table with a header and at least one row.</source>
<translation>{table} no contiene nada. Indique una tabla con encabezado y al menos una fila.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/rows.py" />
<source>{table} has no header: row {row} holds values ({names}). Add a row that names the columns.</source>
<translation>{table} no tiene encabezado: la fila {row} contiene valores ({names}). Añada una fila con los nombres de las columnas.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/rows.py" />
<source>{table} has {count:,} columns, and the limit is {limit:,}.</source>
<translation>{table} tiene {count:,} columnas y el límite es {limit:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/rows.py" />
<source>The header of {table} is row {row}; {text} above it was skipped.</source>
<translation>El encabezado de {table} es la fila {row}; se omitió lo que hay encima: {text}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/rows.py" />
<source>Row {number} of {table} has {count} cells, but the header has {width}. Put quotes around any text or decimal comma that holds the separator, or name every column.</source>
<translation>La fila {number} de {table} tiene {count} celdas, pero el encabezado tiene {width}. Ponga entre comillas todo texto o número con coma decimal que contenga el separador, o dé nombre a todas las columnas.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/rows.py" />
<source>Row {number} of {table} is the first with fewer cells than the header. The missing cells were read as empty.</source>
<translation>La fila {number} de {table} es la primera con menos celdas que el encabezado. Las celdas que faltan se leyeron como vacías.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/table.py" />
<source>{table} has no field {text}. Its fields are: {names}. Choose one of them, or correct the header.</source>
<translation>{table} no tiene el campo {text}. Sus campos son: {names}. Elija uno de ellos o corrija el encabezado.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/table.py" />
<source>{table} has more than one field {text}. Rename or remove one.</source>
<translation>{table} tiene más de un campo {text}. Elimine uno o cámbiele el nombre.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/table.py" />
<source>{table} has no field {wanted}. Its fields are: {names}. Add it, or rename one.</source>
<translation>{table} no tiene el campo {wanted}. Sus campos son: {names}. Añádalo o cambie el nombre de uno.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/table.py" />
<source>{table} has a field {text}, which would not be used. If it means {name}, rename it so. Otherwise, remove it.</source>
<translation>{table} tiene un campo {text}, que no se usaría. Si significa {name}, póngale ese nombre. Si no, elimínelo.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/table.py" />
<source>These fields of {table} are not used: {names}.</source>
<translation>Estos campos de {table} no se usan: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/table.py" />
<source>{table} has over {limit:,} rows, which is past the limit. Use larger parcels, a smaller study area or fewer species.</source>
<translation>{table} tiene más de {limit:,} filas, lo que supera el límite. Use parcelas más grandes, un área de estudio menor o menos especies.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/table.py" />
<source>{table} has over {limit:,} cells to read, which is the limit. Give the species as a long table, with a row for each occurrence.</source>
<translation>{table} tiene más de {limit:,} celdas por leer, que es el límite. Indique las especies en una tabla larga, con una fila por presencia.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/table.py" />
<source>The header is repeated in {place}, which was skipped.</source>
<translation>El encabezado se repite en {place}, que se omitió.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/table.py" />
<source>{label} in {place} was skipped as a totals row or a footnote.</source>
<translation>Se omitió {label} en {place} por ser una fila de totales o una nota al pie.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/text_file.py" />
<source>{file} has a line of over {limit:,} characters, which is the limit. Check that it is a table, with one row on each line.</source>
<translation>{file} tiene una línea de más de {limit:,} caracteres, que es el límite. Compruebe que es una tabla, con una fila en cada línea.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/text_file.py" />
<source>{file} is damaged, or is not a text file. Save it again as text.</source>
<translation>{file} está dañado o no es un archivo de texto. Vuelva a guardarlo como texto.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/text_file.py" />
<source>{path} can't be read ({cause}). Check the path, and that the file is whole.</source>
<translation>No se puede leer {path} ({cause}). Compruebe la ruta y que el archivo está completo.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/table/text_file.py" />
<source>{file} does not hold just one table that can be read ({names}). Unzip it first.</source>
<translation>{file} no contiene exactamente una tabla legible ({names}). Descomprímalo primero.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>Contributions by parcel can't be combined with futures. Give them by species.</source>
<translation>Las contribuciones por parcela no se pueden combinar con futuros. Indíquelas por especie.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>{table} needs a row for each of two zones or more. The first is for what is left alone, such as open, with a cost of 0 and a contribution of 0.</source>
<translation>{table} necesita una fila por zona, con dos zonas o más. La primera es para lo que se deja como está, por ejemplo abierta, con costo 0 y contribución 0.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>Each zone needs one. Write 0 for none.</source>
<translation>Cada zona necesita un valor. Si no hay, escriba 0.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>A cost is zero or more.</source>
<translation>Un costo es cero o mayor.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>The first zone is what is left unprotected. List the zones from that one to the strictest.</source>
<translation>La primera zona es la que queda sin proteger. Ordene las zonas desde esa hasta la más estricta.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>A target is for a whole zone. Give it a row of its own.</source>
<translation>Una meta es para una zona entera. Póngala en una fila aparte.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>An earlier row says otherwise of it in this zone. Keep one.</source>
<translation>Una fila anterior dice otra cosa para esta zona. Deje una sola.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>An earlier row gives this pair another. It is the same both ways: keep one.</source>
<translation>Una fila anterior da otro valor a este par. Es el mismo en ambos sentidos: deje uno solo.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>There is no such zone. Use one of: {zones}.</source>
<translation>Esa zona no existe. Use una de estas: {zones}.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>A contribution is from 0 to 1: write half as 0.5 or 50%.</source>
<translation>Una contribución va de 0 a 1: escriba la mitad como 0.5 o 50%.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>A target is zero or more.</source>
<translation>Una meta es cero o mayor.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>It is none of the species, such as {names}. Correct it.</source>
<translation>No es ninguna de las especies, como {names}. Corríjalo.</translation>
</message>
<message>
<location filename="../hs_algorithm/formats/zones.py" />
<source>There is no such parcel.</source>
<translation>Esa parcela no existe.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/boundaries.py" />
<source>The parcels have no CRS that places them on the Earth, so they are taken to be in metres. If they are not, run 'Assign projection' with the CRS that they were drawn in.</source>
<translation>Las parcelas no tienen un SRC que las sitúe en la Tierra, así que se supone que están en metros. Si no es así, ejecute «Asignar proyección» con el SRC en que se dibujaron.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/boundaries.py" />
<source>The parcels lie off the map of their CRS, {crs}. Check that the CRS is right.</source>
<translation>Las parcelas quedan fuera del mapa de su SRC, {crs}. Compruebe que el SRC es correcto.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/boundaries.py" />
<source>Parcels that reach off the map of their CRS, {crs}: {ids}. Their edges there are left out, and their area is that on the map.</source>
<translation>Parcelas que se salen del mapa de su SRC, {crs}: {ids}. Se omiten sus bordes en esa parte, y su área es la del mapa.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/boundaries.py" />
<source>A parcel that is in several pieces counts as connected, so a patch may cross a strait or another gap within one of these: {ids}. To rule that out, run 'Multipart to singleparts' and plan with the pieces.</source>
<translation>Una parcela con varias partes cuenta como conectada, así que un fragmento puede cruzar un estrecho u otro hueco dentro de una de estas: {ids}. Para evitarlo, ejecute «Multiparte a monoparte» y planifique con las partes.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/boundaries.py" />
<source>Parcels with invalid polygons, measured as repaired: {ids}. The input is unchanged.</source>
<translation>Parcelas con polígonos no válidos, medidos una vez reparados: {ids}. La entrada no se modifica.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/boundaries.py" />
<source>Parcels with no polygon, and so no area, boundary or neighbour: {ids}.</source>
<translation>Parcelas sin polígono y, por tanto, sin área, borde ni vecinas: {ids}.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/boundaries.py" />
<source>the parcels</source>
<translation>las parcelas</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/boundaries.py" />
<source>The parcels have no polygons to measure boundaries or areas from. Choose a polygon layer.</source>
<translation>Las parcelas no tienen polígonos en los que medir bordes o áreas. Elija una capa de polígonos.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/boundaries.py" />
<source>Hardly any parcels touch: {touching:,} of {measured:,} share a side with another, so they can't form compact or connected reserves. Gaps are bridged up to {share:.0%} of a parcel's width. Close wider ones with 'Snap geometries to layer', or give a table of boundaries.</source>
<translation>Casi ninguna parcela toca a otra: {touching:,} de {measured:,} comparten un lado, así que no pueden formar reservas compactas ni conectadas. Se salvan huecos de hasta el {share:.0%} del ancho de una parcela. Cierre los más anchos con «Ajustar geometrías a capa» o indique una tabla de bordes.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/contacts.py" />
<source>Many parcels lie on top of each other, so their boundaries can't be measured. Keep one feature for each parcel, for example with 'Delete duplicate geometries'.</source>
<translation>Muchas parcelas están superpuestas, así que no se pueden medir sus bordes. Deje un objeto por parcela, por ejemplo con «Borrar geometrías duplicadas».</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/ground.py" />
<source>A polygon lies off the map of its CRS, {crs}. Check that the CRS is right.</source>
<translation>Un polígono queda fuera del mapa de su SRC, {crs}. Compruebe que el SRC es correcto.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/map_paths.py" />
<source>Nothing of {layer} lies on the map, so it is not drawn. Check its CRS.</source>
<translation>Nada de {layer} cae dentro del mapa, así que no se dibuja. Revise su SRC.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/overlaps.py" />
<source>{first} and {second}</source>
<translation>{first} y {second}</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/overlaps.py" />
<source>Some parcels lie on top of each other, so the same land would count twice. These overlap by more than {share:.0%} of the smaller one: {pairs}. Remove copies with 'Delete duplicate geometries', or cut one parcel out of the other with 'Difference'.</source>
<translation>Algunas parcelas están superpuestas, así que el mismo terreno contaría dos veces. Estas se superponen en más del {share:.0%} de la menor: {pairs}. Elimine las copias con «Borrar geometrías duplicadas», o recorte una parcela de la otra con «Diferencia».</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/polygons.py" />
<source>Two polygons can't be overlaid: {cause}. Run 'Fix geometries' on the inputs.</source>
<translation>No se pueden superponer dos polígonos: {cause}. Ejecute «Corregir geometrías» en las entradas.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/projection.py" />
<source>QGIS knows no way from the CRS {source} to {target}. Check the CRS of each input.</source>
<translation>QGIS no conoce ninguna transformación del SRC {source} a {target}. Revise el SRC de cada entrada.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/shapes.py" />
<source>Invalid polygons repaired in {title}: {count:,}. The input is unchanged.</source>
<translation>Polígonos no válidos reparados en {title}: {count:,}. La entrada no se modifica.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/shapes.py" />
<source>Features of {title} left out because they have no polygon: {count:,}.</source>
<translation>Objetos de {title} omitidos por no tener polígono: {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/shapes.py" />
<source>Polygons of {title} taken to cross the 180th meridian, because an edge spans more than {degrees:g} degrees: {count:,}. For the long way round, run 'Densify by count' first.</source>
<translation>Polígonos de {title} que se supone que cruzan el meridiano 180, porque un lado abarca más de {degrees:g} grados: {count:,}. Si van por el camino largo, ejecute antes «Densificar por conteo».</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/shapes.py" />
<source>There are no polygons in {title}. Choose a polygon layer.</source>
<translation>No hay polígonos en {title}. Elija una capa de polígonos.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/shapes.py" />
<source>No CRS is set for {title}. Run 'Assign projection' with the CRS that it was drawn in.</source>
<translation>No hay un SRC definido para {title}. Ejecute «Asignar proyección» con el SRC en que se dibujó.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/shapes.py" />
<source>{title} has no CRS. Choose the one that its coordinates are in (DATA_CRS), such as EPSG:4326 for GPS degrees.</source>
<translation>{title} no tiene SRC. Elija el de sus coordenadas (DATA_CRS), como EPSG:4326 para grados de GPS.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/geometry/shapes.py" />
<source>The CRS of {title} is {crs}, in degrees, but its coordinates reach ({x:,.0f}, {y:,.0f}). Give it the CRS that it was drawn in.</source>
<translation>El SRC de {title} es {crs}, en grados, pero sus coordenadas llegan a ({x:,.0f}; {y:,.0f}). Asígnele el SRC en que se dibujó.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/overlay/resampling.py" />
<source>GDAL can't resample a raster: {cause}. Bring it to the same grid with 'Align rasters'.</source>
<translation>GDAL no puede remuestrear un ráster: {cause}. Llévelo a la misma cuadrícula con «Alinear rásters».</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/bands.py" />
<source>{title} has no position on the map. Georeference it first.</source>
<translation>{title} no tiene posición en el mapa. Georreferéncielo primero.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/bands.py" />
<source>it is not a file with bands</source>
<translation>no es un archivo con bandas</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/bands.py" />
<source>The raster {title} can't be read: {cause}. Save it again as a GeoTIFF.</source>
<translation>No se puede leer el ráster {title}: {cause}. Vuelva a guardarlo como GeoTIFF.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/expressions.py" />
<source>The expression {text} can't be read: {error}. Correct it in the expression builder.</source>
<translation>No se puede leer la expresión {text}: {error}. Corríjala en el constructor de expresiones.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/expressions.py" />
<source>The expression {text} uses fields that the layer lacks: {unknown}. Correct their names or, if text was meant, put it in single quotes.</source>
<translation>La expresión {text} usa campos que la capa no tiene: {unknown}. Corrija sus nombres o, si se trata de un texto, póngalo entre comillas simples.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/expressions.py" />
<source>The expression {text} fails on {row}: {error}. Correct one or the other.</source>
<translation>La expresión {text} falla en {row}: {error}. Corrija la expresión o los datos.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/expressions.py" />
<source>feature {id}</source>
<translation>el objeto {id}</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/files.py" />
<source>{file} can't be read whole ({error}). Save the sheet as CSV.</source>
<translation>No se puede leer {file} por completo ({error}). Guarde la hoja como CSV.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/source.py" />
<source>{layer} changed while it was being read. Run the tool again.</source>
<translation>{layer} cambió mientras se leía. Vuelva a ejecutar la herramienta.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/source.py" />
<source>Only {done:,} of the {count:,} rows of {layer} could be read.</source>
<translation>Solo se pudieron leer {done:,} de las {count:,} filas de {layer}.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/source.py" />
<source>Reading {layer} failed after {done:,} rows.</source>
<translation>La lectura de {layer} falló tras {done:,} filas.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/read/source.py" />
<source>Repair the file or the connection, reload the layer, and run the tool again.</source>
<translation>Repare el archivo o la conexión, recargue la capa y vuelva a ejecutar la herramienta.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/geopackage.py" />
<source>a newer QGIS wrote its layer {name}, and this one can't replace it</source>
<translation>un QGIS más reciente escribió su capa {name}, y este no puede reemplazarla</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/geopackage.py" />
<source>Delete that layer first, or choose another name.</source>
<translation>Elimine antes esa capa o elija otro nombre.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/output.py" />
<source>The output {output} would have {count:,} columns, but its format holds at most {limit:,}. {remedy}</source>
<translation>La salida {output} tendría {count:,} columnas, pero su formato admite como máximo {limit:,}. {remedy}</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/output.py" />
<source>Remove columns from the input, or choose a format that holds more.</source>
<translation>Quite columnas de la entrada o elija un formato que admita más.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/output.py" />
<source>The run failed, and not every earlier output could be put back ({cause}). Look for: {places}.</source>
<translation>La ejecución falló y no se pudieron restaurar todas las salidas anteriores ({cause}). Busque: {places}.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/output.py" />
<source>a layer whose name starts with hsreserve_</source>
<translation>una capa cuyo nombre empieza por hsreserve_</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/output.py" />
<source>Check the connection, or write to a file.</source>
<translation>Revise la conexión o escriba en un archivo.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/output.py" />
<source>Two outputs would be written to {output}. Give each its own file or layer name.</source>
<translation>Se escribirían dos salidas en {output}. Dé a cada una su propio archivo o nombre de capa.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/output.py" />
<source>The output {output} would overwrite an input, {source}. Choose another file, or another layer name in a GeoPackage or database.</source>
<translation>La salida {output} sobrescribiría una entrada, {source}. Elija otro archivo, u otro nombre de capa en un GeoPackage o una base de datos.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/output.py" />
<source>'{label}' ({key}) is written as {format}, so it can't be named {name}. Name it {better}.</source>
<translation>«{label}» ({key}) se escribe como {format}, así que no puede llamarse {name}. Use el nombre {better}.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/output.py" />
<source>For a PDF, open that in a browser and print it.</source>
<translation>Para obtener un PDF, ábralo en un navegador e imprímalo.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/presentation.py" />
<source>The style was not saved in {file}: {fault}</source>
<translation>El estilo no se guardó en {file}: {fault}</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/proofread.py" />
<source>not every row reached the file</source>
<translation>no todas las filas llegaron al archivo</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/rows.py" />
<source>The output would have two columns named '{name}'. Rename one.</source>
<translation>La salida tendría dos columnas llamadas «{name}». Cambie el nombre de una.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/server.py" />
<source>it names no table in a database that QGIS knows</source>
<translation>no nombra ninguna tabla de una base de datos que QGIS conozca</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/server.py" />
<source>the database can't be reached, or refused it</source>
<translation>la base de datos no responde o la rechazó</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/sink.py" />
<source>it could not be created</source>
<translation>no se pudo crear</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/sink.py" />
<source>there is no such layer to add to</source>
<translation>no existe la capa a la que añadir</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/sink.py" />
<source>Choose another table, or a file.</source>
<translation>Elija otra tabla o un archivo.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/sink.py" />
<source>it is in use</source>
<translation>está en uso</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/sink.py" />
<source>Close it, or write a GeoPackage.</source>
<translation>Cierre el archivo o escriba un GeoPackage.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/sink.py" />
<source>it holds other sheets or layers, which would be lost: {names}</source>
<translation>contiene otras hojas o capas, que se perderían: {names}</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/sink.py" />
<source>Choose another file.</source>
<translation>Elija otro archivo.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/sink.py" />
<source>{file} holds other layers. They are kept, and the result is its layer '{name}'.</source>
<translation>{file} contiene otras capas. Se conservan, y el resultado es su capa «{name}».</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/sink.py" />
<source>the table exists, and could not be put back if the run failed</source>
<translation>la tabla ya existe y no se podría restaurar si la ejecución fallara</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/sink.py" />
<source>Delete it first, or choose another name.</source>
<translation>Elimínela antes o elija otro nombre.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/staging.py" />
<source>Check that the disk has room and that no other program has the file open, or choose another file or format.</source>
<translation>Compruebe que hay espacio en el disco y que ningún otro programa tiene abierto el archivo, o elija otro archivo o formato.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/staging.py" />
<source>The output {output} can't be written: {cause}. {remedy}</source>
<translation>No se puede escribir la salida {output}: {cause}. {remedy}</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/staging.py" />
<source>its folder does not exist</source>
<translation>su carpeta no existe</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/staging.py" />
<source>Choose a folder that you can write to.</source>
<translation>Elija una carpeta en la que pueda escribir.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/staging.py" />
<source>The output {path} is a folder. Give the name of a file.</source>
<translation>La salida {path} es una carpeta. Indique el nombre de un archivo.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/staging.py" />
<source>it is a device or a pipe</source>
<translation>es un dispositivo o una tubería</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/staging.py" />
<source>Give the name of a file.</source>
<translation>Indique el nombre de un archivo.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/staging.py" />
<source>it is read-only</source>
<translation>es de solo lectura</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/staging.py" />
<source>Close it in other programs and remove it from QGIS, or choose another file.</source>
<translation>Cierre el archivo en otros programas y quítelo de QGIS, o elija otro.</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Selected</source>
<translation>Seleccionada</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Only there to connect</source>
<translation>Solo sirve para conectar</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Locked in</source>
<translation>Fijada</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Adds to the coverage</source>
<translation>Aumenta la cobertura</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Adds nothing to the others</source>
<translation>No aporta nada a las demás</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Locked in, with no species of its own</source>
<translation>Fijada, sin especies propias</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Holds nothing toward a target</source>
<translation>No aporta a ninguna meta</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Contributes up to {share:n}%</source>
<translation>Contribuye hasta un {share:n}%</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>A met target depends on it</source>
<translation>Una meta cumplida depende de ella</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Fills a region's share</source>
<translation>Completa la cuota de una región</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Holds a patch together</source>
<translation>Mantiene unido un fragmento</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Closes a gap</source>
<translation>Cierra un hueco</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Is in the previous plan</source>
<translation>Está en el plan anterior</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Free</source>
<translation>Libre</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Locked out</source>
<translation>Excluida</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Swapped in</source>
<translation>Entra a cambio de otra</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Also in the best</source>
<translation>También en el mejor</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Alternative {number} ({count:,} swapped in)</source>
<translation>Alternativa {number} (entran: {count:,})</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>For parcel {parcel}</source>
<translation>Para la parcela {parcel}</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>for {parcel}</source>
<translation>por {parcel}</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>In none</source>
<translation>En ninguna</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>In {some} of {count:,} selections</source>
<translation>En {some} de {count:,} selecciones</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>In all {count:,} selections</source>
<translation>En las {count:,} selecciones</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>In the only one</source>
<translation>En la única</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>No species</source>
<translation>Sin especies</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>{some} species</source>
<extracomment>For one: {some} species</extracomment>
<translation>
<numerusform>{some} especie</numerusform>
<numerusform>{some} especies</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Replaceable at no loss</source>
<translation>Reemplazable sin pérdida</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>{label}: {text}</source>
<translation>{label}: {text}</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>No plan exists without it</source>
<translation>No existe plan sin ella</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>No plan found without it</source>
<translation>No se encontró plan sin ella</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Not proven: the loss may be less</source>
<translation>Sin demostrar: la pérdida puede ser menor</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>Has a stand-in</source>
<translation>Tiene sustituta</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>up to {loss:n}</source>
<translation>hasta {loss:n}</translation>
</message>
<message>
<location filename="../hs_algorithm/layers/write/styles.py" />
<source>{low:,} to {high:,}</source>
<translation>{low:,} a {high:,}</translation>
</message>
<message>
<location filename="../hs_algorithm/messages.py" />
<source>This text was translated from English by machine, and nobody has reviewed it yet.</source>
<translation>Este texto es una traducción automática del inglés, y nadie lo ha revisado todavía.</translation>
</message>
<message>
<location filename="../hs_algorithm/messages.py" />
<source>{percent:n}%</source>
<translation>{percent:n}%</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/demo.py" />
<source>Demo island (made up)</source>
<translation>Isla de ejemplo (ficticia)</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/dock.py" />
<source>Plan on the map</source>
<translation>Planificar en el mapa</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/dock.py" />
<source>Load the demo island</source>
<translation>Cargar la isla de ejemplo</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/dock.py" />
<source>Species</source>
<translation>Especies</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/dock.py" />
<source>Settings</source>
<translation>Ajustes</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/dock.py" />
<source>Notes</source>
<translation>Notas</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/dock.py" />
<source>Help</source>
<translation>Ayuda</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/dock.py" />
<source>Notes ({count:,})</source>
<translation>Notas ({count:,})</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>Export</source>
<translation>Exportar</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>Write the layers and the report of the plan on screen to a new folder.</source>
<translation>Guarda en una carpeta nueva las capas y el informe del plan en pantalla.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>Layout</source>
<translation>Composición</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>Make a print layout of the map on screen, with its figures.</source>
<translation>Crea una composición de impresión del mapa en pantalla, con sus cifras.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>Tools</source>
<translation>Herramientas</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>Open a Processing tool with this question filled in.</source>
<translation>Abre una herramienta de Procesos con esta pregunta ya completada.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>Where to put the plan's folder</source>
<translation>Dónde crear la carpeta del plan</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>The data changed meanwhile.</source>
<translation>Los datos cambiaron mientras tanto.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>&lt;a href="{link}"&gt;Open the report&lt;/a&gt;. The new layers are unticked. It is all in {folder}</source>
<translation>&lt;a href="{link}"&gt;Abrir el informe&lt;/a&gt;. Las capas nuevas están desmarcadas. Todo está en {folder}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>Plan written</source>
<translation>Plan guardado</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>The plan was not written</source>
<translation>El plan no se guardó</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/buttons.py" />
<source>Repeat this plan</source>
<translation>Repetir este plan</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/print_layout.py" />
<source>{layout}: plan for printing</source>
<translation>{layout}: plan para imprimir</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/print_layout.py" />
<source>{name}: {value}</source>
<translation>{name}: {value}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/writing.py" />
<source>This plan was picked from the alternatives. {proof}</source>
<translation>Este plan se eligió entre las alternativas. {proof}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/handover/writing.py" />
<source>Writing the plan</source>
<translation>Guardando el plan</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marking.py" />
<source>Not in {scenario}</source>
<translation>No está en {scenario}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marking.py" />
<source>Came in</source>
<translation>Entró</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marking.py" />
<source>Only in {scenario}</source>
<translation>Solo en {scenario}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marking.py" />
<source>Went out</source>
<translation>Salió</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marking.py" />
<source>Another zone in {scenario}</source>
<translation>Otra zona en {scenario}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marking.py" />
<source>Changed zone</source>
<translation>Cambió de zona</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marks.py" />
<source>In the plan</source>
<translation>En el plan</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marks.py" />
<source>Locked to {zone}</source>
<translation>Fijada a {zone}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marks.py" />
<source>Barred from {zone}</source>
<translation>Vetada en {zone}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marks.py" />
<source>Can stand in</source>
<translation>Puede sustituirla</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marks.py" />
<source>In {uses:,} of the {plans:,} plans</source>
<translation>En {uses:,} de los {plans:,} planes</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marks.py" />
<source>In {least:,} to {most:,} of the {plans:,} plans</source>
<translation>En {least:,} a {most:,} de los {plans:,} planes</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/marks.py" />
<source>In every plan found</source>
<translation>En todos los planes encontrados</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/pointing.py" />
<source>Looking for the best plan without it…</source>
<translation>Buscando el mejor plan sin ella…</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/map/pointing.py" />
<source>Looking for stand-ins</source>
<translation>Buscando sustitutas</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Plan 1 is better: {achievement}</source>
<translation>El plan 1 es mejor: {achievement}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Proven the best at this compactness.</source>
<translation>Óptimo demostrado con esta compacidad.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>{verdict}.</source>
<translation>{verdict}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Changed zone: {parcels}.</source>
<translation>Cambio de zona: {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Came in: {parcels}.</source>
<translation>Entradas: {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Went out: {parcels}.</source>
<translation>Salidas: {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>The plan is the same.</source>
<translation>El plan es el mismo.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>The same species are covered.</source>
<translation>Se cubren las mismas especies.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Lost: {names}.</source>
<translation>Se pierde: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Gained: {names}.</source>
<translation>Se gana: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>It costs {cost} more in all.</source>
<translation>Cuesta {cost} más en total.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>It costs {cost} less in all.</source>
<translation>Cuesta {cost} menos en total.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>{name}, by these targets: {achievement}
From there to here: {changes}</source>
<translation>{name}, con estas metas: {achievement}
De aquel a este: {changes}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>{name}: {used} ({asked}), which binds.</source>
<translation>{name}: {used} ({asked}), lo que restringe el plan.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>{name}: {used} ({asked}).</source>
<translation>{name}: {used} ({asked}).</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Choose a zone, press Paint or Bar, and click parcels or drag a box.</source>
<translation>Elija una zona, pulse Pintar o Vetar, y haga clic en las parcelas o arrastre un recuadro.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Point at a parcel to see why it is in or out. Press Lock out and click it to do without.</source>
<translation>Señale una parcela para ver por qué está dentro o fuera. Pulse Excluir y haga clic en ella para prescindir de ella.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>These settings don't apply to zones, and are left out: {labels}.</source>
<translation>Estos ajustes no se aplican a las zonas y se omiten: {labels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Clicks for these zones are left out until they are back: {zones}.</source>
<translation>Los clics de estas zonas se omiten hasta que vuelvan a existir: {zones}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>The layer '{name}' shows another plan under this one. Untick it to tell them apart.</source>
<translation>La capa «{name}» muestra otro plan debajo de este. Desmárquela para distinguirlos.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Parcels of this scenario that are no longer in the layer: {parcels}. The rest is kept.</source>
<translation>Parcelas de este escenario que ya no están en la capa: {parcels}. El resto se conserva.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>No parcel was found worth taking with these limits, targets and rules of shape. Ease one, or undo.</source>
<translation>No se encontró ninguna parcela que valga la pena con estos límites, metas y reglas de forma. Relaje alguno o deshaga el cambio.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Parcel {parcel} is in the zone {zone}</source>
<translation>La parcela {parcel} está en la zona {zone}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Parcel {parcel} is locked in</source>
<translation>La parcela {parcel} está fijada</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Parcel {parcel} is locked out</source>
<translation>La parcela {parcel} está excluida</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Parcel {parcel} is in the plan</source>
<translation>La parcela {parcel} está en el plan</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Parcel {parcel} is not in the plan</source>
<translation>La parcela {parcel} no está en el plan</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>It costs {cost}.</source>
<translation>Cuesta {cost}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Taking it shortens the boundary by {length}.</source>
<translation>Incluirla acorta el borde en {length}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Taking it lengthens the boundary by {length}.</source>
<translation>Incluirla alarga el borde en {length}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>It is in {uses:,} of the {plans:,} plans found.</source>
<translation>Está en {uses:,} de los {plans:,} planes encontrados.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Pink outlines mark these stand-ins.</source>
<translation>Los contornos rosados señalan estas sustitutas.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>{zone}: not allowed here.</source>
<translation>{zone}: no se permite aquí.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>{zone}: {effects}</source>
<translation>{zone}: {effects}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>The same species and cost.</source>
<translation>Las mismas especies y el mismo costo.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>To the rest of the plan it adds a branch length of {worth:rough}.</source>
<translation>Añade al resto del plan una longitud de ramas de {worth:rough}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>To the rest of the plan it adds {worth:rough} expected species.</source>
<translation>Añade al resto del plan {worth:rough} especies esperadas.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>The plan relies on it for {names}.</source>
<translation>El plan depende de ella para {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>It narrows the shortfall of {names}.</source>
<translation>Reduce el déficit de {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>The rest of the plan covers its species too.</source>
<translation>El resto del plan también cubre sus especies.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>Without it, a rule on patches or a limit is broken.</source>
<translation>Sin ella se incumple una regla de fragmentos o un límite.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>It would add {names}.</source>
<translation>Añadiría {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>It would help, but not be enough, for {names}.</source>
<translation>Ayudaría, sin ser suficiente, con {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>It holds no species.</source>
<translation>No alberga ninguna especie.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>The plan already covers all its species.</source>
<translation>El plan ya cubre todas sus especies.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>But it would break a rule on patches, or a limit.</source>
<translation>Pero incumpliría una regla de fragmentos o un límite.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/sentences.py" />
<source>But the limit leaves no room. Lock it in to see what gives way.</source>
<translation>Pero el límite no deja espacio. Fíjela para ver a qué se renuncia.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/panel/sentences.py" />
<source>{count:,} parcels</source>
<extracomment>For one: {count:,} parcel</extracomment>
<translation>
<numerusform>{count:,} parcela</numerusform>
<numerusform>{count:,} parcelas</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/panel/sentences.py" />
<source>parcels {names}</source>
<extracomment>For one: parcel {names}</extracomment>
<translation>
<numerusform>parcela {names}</numerusform>
<numerusform>parcelas {names}</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/job.py" />
<source>Stopped before it was done.</source>
<translation>Se detuvo antes de terminar.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/job.py" />
<source>The plugin failed: {error}</source>
<translation>El complemento falló: {error}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/opening.py" />
<source>{layer} holds no question. Choose the selected parcels that a planning tool wrote, as a GeoPackage or a layer of this project.</source>
<translation>{layer} no contiene ninguna pregunta. Elija las parcelas seleccionadas que escribió una herramienta de planificación, como GeoPackage o como capa de este proyecto.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/opening.py" />
<source>The files of the Marxan project {path} can't be found.</source>
<translation>No se encuentran los archivos del proyecto de Marxan {path}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/scenarios.py" />
<source>Scenario {number}</source>
<translation>Escenario {number}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/session.py" />
<source>These are other parcels, so your clicks were cleared. Undo restores them.</source>
<translation>Estas son otras parcelas, así que se borraron sus clics. Deshacer los recupera.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/session.py" />
<source>Tables of the same names stand in for layers that are gone: {names}.</source>
<translation>Tablas del mismo nombre sustituyen a capas que ya no están: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/session.py" />
<source>The layer '{name}' is gone from the project, or its file can't be found. Choose another in its place ({key}). The rest of the scenario is kept.</source>
<translation>La capa «{name}» ya no está en el proyecto o no se encuentra su archivo. Elija otra en su lugar ({key}). El resto del escenario se conserva.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/session.py" />
<source>Reading the parcels</source>
<translation>Leyendo las parcelas</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/session.py" />
<source>Looking for the best plan</source>
<translation>Buscando el mejor plan</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/session.py" />
<source>The saved plan no longer fits the data, so a new one was found.</source>
<translation>El plan guardado ya no corresponde a los datos, así que se buscó uno nuevo.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/session.py" />
<source>Looking for alternatives</source>
<translation>Buscando alternativas</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/session.py" />
<source>The data has changed</source>
<translation>Los datos han cambiado</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/storage.py" />
<source>The scenarios in this project are from a newer version of the plugin. Update it.</source>
<translation>Los escenarios de este proyecto son de una versión más reciente del complemento. Actualícelo.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/storage.py" />
<source>The scenarios in this project are damaged, and can't be opened.</source>
<translation>Los escenarios de este proyecto están dañados y no se pueden abrir.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/state/storage.py" />
<source>They are left as they are, and what you plan now is not saved.</source>
<translation>Se dejan como están, y lo que planifique ahora no se guarda.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Parcels</source>
<translation>Parcelas</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Parcels, at most</source>
<translation>Máximo de parcelas</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Budget</source>
<translation>Presupuesto</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Most species</source>
<translation>Máximo de especies</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>All species at least cost</source>
<translation>Todas las especies al menor costo</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Closest to the targets</source>
<translation>Lo más cerca de las metas</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>The worst-off species first</source>
<translation>Primero la especie peor atendida</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Choose a polygon layer</source>
<translation>Elija una capa de polígonos</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Fields of the parcel layer</source>
<translation>Campos de las parcelas</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>No limit</source>
<translation>Sin límite</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Any amount</source>
<translation>Cualquier cantidad</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Costs</source>
<translation>Costos</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Targets</source>
<translation>Metas</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Futures, probabilities and trees</source>
<translation>Futuros, probabilidades y árboles</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Locks</source>
<translation>Bloqueos</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Compactness and patches</source>
<translation>Compacidad y fragmentos</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>A second aim</source>
<translation>Un segundo objetivo</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Limits and regions</source>
<translation>Límites y regiones</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Zones</source>
<translation>Zonas</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Parcel ids and species fields</source>
<translation>Id de parcela y campos de especies</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Alternatives and time</source>
<translation>Alternativas y tiempo</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/arrangement.py" />
<source>Report and more</source>
<translation>Informe y más</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/editors.py" />
<source>Not set</source>
<translation>Sin definir</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/headline.py" />
<source>Start again</source>
<translation>Empezar de nuevo</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/headline.py" />
<source>Out of date: {answer}</source>
<translation>Desactualizado: {answer}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/headline.py" />
<source>Choose a layer of parcels with a field for each species, or try the demo island.</source>
<translation>Elija una capa de parcelas con un campo por especie, o pruebe la isla de ejemplo.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Scenarios are saved with the project</source>
<translation>Los escenarios se guardan con el proyecto</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>New scenario, starting from this one</source>
<translation>Nuevo escenario a partir de este</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Rename this scenario</source>
<translation>Cambiar el nombre de este escenario</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Delete this scenario</source>
<translation>Eliminar este escenario</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Open a plan that a tool wrote</source>
<translation>Abrir un plan escrito por una herramienta</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Compare</source>
<translation>Comparar</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Compare this plan with that of another scenario on the same parcels. Press + to make one.</source>
<translation>Compara este plan con el de otro escenario sobre las mismas parcelas. Pulse + para crear uno.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>With {scenario}</source>
<translation>Con {scenario}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Stop comparing</source>
<translation>Dejar de comparar</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>From a file…</source>
<translation>Desde un archivo…</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Open a plan</source>
<translation>Abrir un plan</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>The plan was not opened</source>
<translation>El plan no se abrió</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>New scenario</source>
<translation>Nuevo escenario</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Rename scenario</source>
<translation>Cambiar el nombre del escenario</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Delete the scenario '{name}'? This can't be undone.</source>
<translation>¿Eliminar el escenario «{name}»? No se puede deshacer.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Delete scenario</source>
<translation>Eliminar escenario</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/scenario_bar.py" />
<source>Name</source>
<translation>Nombre</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/settings.py" />
<source>Plan without zones</source>
<translation>Planificar sin zonas</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/settings.py" />
<source>Start with three zones</source>
<translation>Empezar con tres zonas</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/settings.py" />
<source>Aim</source>
<translation>Objetivo</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/settings.py" />
<source>Toward Compact, the plan gives up more for a shorter boundary.</source>
<translation>Hacia Compacta, el plan cede más a cambio de un borde más corto.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/settings.py" />
<source>Any shape</source>
<translation>Cualquier forma</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/settings.py" />
<source>Compact</source>
<translation>Compacta</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/settings.py" />
<source>The table below</source>
<translation>La tabla de abajo</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/settings.py" />
<source>open</source>
<translation>abierta</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/settings.py" />
<source>limited use</source>
<translation>uso limitado</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/settings.py" />
<source>protected</source>
<translation>protegida</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/species.py" />
<source>Search, or click one to see where it lives</source>
<translation>Busque una o haga clic para ver dónde vive</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/species.py" />
<source>met: {met:,} of {all:,}</source>
<translation>cumplidas: {met:,} de {all:,}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/species.py" />
<source>chance: {chance}</source>
<translation>probabilidad: {chance}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/species.py" />
<source>missed: {held} of {target}</source>
<translation>incumplida: {held} de {target}</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/panel/widgets/species.py" />
<source>met: {count:n} parcels</source>
<extracomment>For one: met: {count:n} parcel</extracomment>
<translation>
<numerusform>cumplida: {count:n} parcela</numerusform>
<numerusform>cumplida: {count:n} parcelas</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/species.py" />
<source>met: {held:rough} of {target:rough}</source>
<translation>cumplida: {held:rough} de {target:rough}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>The zone to paint, or to bar</source>
<translation>La zona que se pinta o se veta</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Undo</source>
<translation>Deshacer</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Redo</source>
<translation>Rehacer</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Previous alternative</source>
<translation>Alternativa anterior</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Next alternative</source>
<translation>Alternativa siguiente</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>For more plans, raise the alternatives, the tolerance or the seconds under Settings.</source>
<translation>Para obtener más planes, aumente las alternativas, la tolerancia o los segundos en Ajustes.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Frequency</source>
<translation>Frecuencia</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Shade each parcel by how many of the plans hold it</source>
<translation>Sombrear cada parcela según cuántos planes la incluyen</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Stop</source>
<translation>Detener</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Stop, and keep the best plan found so far</source>
<translation>Detener y conservar el mejor plan encontrado hasta ahora</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Lock in</source>
<translation>Fijar</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Click parcels, or drag a box, to have them in the plan.</source>
<translation>Haga clic en las parcelas o arrastre un recuadro para que estén en el plan.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Lock out</source>
<translation>Excluir</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Click parcels, or drag a box, to keep them out of the plan.</source>
<translation>Haga clic en las parcelas o arrastre un recuadro para dejarlas fuera del plan.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Click parcels, or drag a box, to take their locks off.</source>
<translation>Haga clic en las parcelas o arrastre un recuadro para desbloquearlas.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Paint</source>
<translation>Pintar</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Click parcels, or drag a box, to lock them to the zone above.</source>
<translation>Haga clic en las parcelas o arrastre un recuadro para fijarlas a la zona de arriba.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Bar</source>
<translation>Vetar</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Click parcels, or drag a box, to keep them out of the zone above.</source>
<translation>Haga clic en las parcelas o arrastre un recuadro para dejarlas fuera de la zona de arriba.</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>No alternatives</source>
<translation>Sin alternativas</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>No others found</source>
<translation>No se encontraron otros</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Plan {number:,} of {count:,}</source>
<translation>Plan {number:,} de {count:,}</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/steps.py" />
<source>Plan {number:,} of {count:,} found</source>
<translation>Plan {number:,} de {count:,} encontrados</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/table_editor.py" />
<source>Remove this row</source>
<translation>Quitar esta fila</translation>
</message>
<message>
<location filename="../hs_algorithm/panel/widgets/target_rules.py" />
<source>No ready-made rule</source>
<translation>Sin regla predefinida</translation>
</message>
<message>
<location filename="../hs_algorithm/question.py" />
<source>The stored question is damaged, and can't be opened.</source>
<translation>La pregunta guardada está dañada y no se puede abrir.</translation>
</message>
<message>
<location filename="../hs_algorithm/question.py" />
<source>The stored question is from a newer version of the plugin. Update it.</source>
<translation>La pregunta guardada es de una versión más reciente del complemento. Actualícelo.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/blocks.py" />
<source>in the HTML file only</source>
<translation>solo en el archivo HTML</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/bars.py" />
<source>Target</source>
<translation>Meta</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/bars.py" />
<source>Held in {plan}</source>
<translation>Incluido en {plan}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/bars.py" />
<source>Held</source>
<translation>Incluido</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/bars.py" />
<source>These are the {count:,} furthest from their targets.</source>
<translation>Se muestran los {count:,} casos más alejados de su meta.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/bars.py" />
<source>A whole bar is the total in all parcels.</source>
<translation>Una barra entera es el total en todas las parcelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/bars.py" />
<source>Bars for {some}</source>
<translation>Barras de {some}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/bars.py" />
<source>The plans cover the same: {covered}.</source>
<translation>Los planes cubren lo mismo: {covered}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/bars.py" />
<source>The plan covers {covered}.</source>
<translation>El plan cubre {covered}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/bars.py" />
<source>Already protected</source>
<translation>Ya protegido</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/bars.py" />
<source>Added</source>
<translation>Añadido</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/bars.py" />
<source>Short of it</source>
<translation>Lo que falta</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/maps.py" />
<source>Border of a region</source>
<translation>Límite de una región</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/maps.py" />
<source>{km:n} km at the middle</source>
<translation>{km:n} km en el centro</translation>
</message>
<message>
<location filename="../hs_algorithm/report/drawing/maps.py" />
<source>{km:n} km</source>
<translation>{km:n} km</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>The tool's layers and numbers take a parcel whole if enough of it is inside (MIN_OVERLAP), and otherwise not at all.</source>
<translation>Las capas y las cifras de la herramienta toman una parcela entera si una parte suficiente queda dentro (MIN_OVERLAP); si no, no la toman.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Target by target</source>
<translation>Meta por meta</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Counted by whole parcels</source>
<translation>Contando parcelas enteras</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>There for a rule or the shape</source>
<translation>Está por una regla o por la forma</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Adds nothing</source>
<translation>No aporta nada</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>In the reserve</source>
<translation>En la reserva</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Any one of them could go, and the same targets would be met. Two may stand in for each other, so evaluate again before giving up several.</source>
<translation>Se podría quitar cualquiera de ellas y se cumplirían las mismas metas. Dos pueden sustituirse entre sí, así que vuelva a evaluar antes de renunciar a varias.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Where the gaps can be filled</source>
<translation>Dónde se pueden llenar los vacíos</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Parcels that add nothing</source>
<translation>Parcelas que no aportan nada</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Adds to a target that is not yet met</source>
<translation>Aporta a una meta aún sin cumplir</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Adds to targets that are met without it</source>
<translation>Aporta a metas que se cumplen sin ella</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Parcel</source>
<translation>Parcela</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Contribution</source>
<translation>Contribución</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Role</source>
<translation>Función</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>A parcel's contribution is its part of the progress toward all the targets, of which 100% would meet them all. A target that is exceeded is shared among the parcels that hold it.</source>
<translation>La contribución de una parcela es su parte del avance hacia todas las metas; con el 100% se cumplirían todas. Una meta superada se reparte entre las parcelas que aportan a ella.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>What each parcel contributes</source>
<translation>Qué aporta cada parcela</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Plan</source>
<translation>Plan</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>This reserve</source>
<translation>Esta reserva</translation>
</message>
<message>
<location filename="../hs_algorithm/report/evaluation.py" />
<source>Beside the best plans found</source>
<translation>Frente a los mejores planes encontrados</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>The reserves meet {met:,} of the {total:,} targets.</source>
<translation>Las reservas cumplen {met:,} de las {total:,} metas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>The widest gaps, with the share that is protected: {names}.</source>
<translation>Los mayores vacíos, con la proporción protegida: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>The reserves cut across parcels, so each parcel counts for the part of it that is inside, as if its species were spread evenly. That is an estimate, which finer parcels improve.</source>
<translation>Las reservas cortan parcelas, así que cada parcela cuenta por la parte que queda dentro, como si sus especies se repartieran de manera uniforme. Es una estimación, que mejora con parcelas más pequeñas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>{some:,} of {all:,}</source>
<translation>{some:,} de {all:,}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>Targets met</source>
<translation>Metas cumplidas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>Area protected</source>
<translation>Área protegida</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>Progress</source>
<translation>Avance</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>of a target, on average</source>
<translation>de una meta, en promedio</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>Not protected at all</source>
<translation>Sin protección alguna</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>Would help to fill the gaps</source>
<translation>Ayudaría a llenar los vacíos</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>Among the quarter that would help most</source>
<translation>Entre el 25% que más ayudaría</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>Among the tenth that would help most</source>
<translation>Entre el 10% que más ayudaría</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>Half or more protected</source>
<translation>Protegida la mitad o más</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>Protected</source>
<translation>Protegido</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>Short by</source>
<translation>Falta</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>The furthest from their targets come first. Shares are of the total in all parcels.</source>
<translation>Primero va lo más alejado de su meta. Las proporciones son del total en todas las parcelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/gaps.py" />
<source>The gaps</source>
<translation>Los vacíos</translation>
</message>
<message>
<location filename="../hs_algorithm/report/groups.py" />
<source>In no group</source>
<translation>Sin grupo</translation>
</message>
<message>
<location filename="../hs_algorithm/report/irreplaceability.py" />
<source>No.</source>
<translation>N.º</translation>
</message>
<message>
<location filename="../hs_algorithm/report/irreplaceability.py" />
<source>Stand-ins</source>
<translation>Sustitutas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/irreplaceability.py" />
<source>Each parcel was refused in turn, and the plan made again. The losses hold for one parcel at a time, and do not add up. Where one is not proven, the range runs from the least possible to what was found. A stand-in takes the parcel's place with no other change and no target lost. It may cost more, so a parcel can have both a stand-in and a loss.</source>
<translation>Se descartó cada parcela por turno y se rehízo el plan. Las pérdidas valen para una parcela a la vez y no se suman. Cuando una no está demostrada, el intervalo va de la mínima posible a la encontrada. Una sustituta ocupa el lugar de la parcela sin ningún otro cambio y sin perder ninguna meta. Puede costar más, así que una parcela puede tener a la vez sustituta y pérdida.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/irreplaceability.py" />
<source>What is lost without each parcel</source>
<translation>Qué se pierde sin cada parcela</translation>
</message>
<message>
<location filename="../hs_algorithm/report/irreplaceability.py" />
<source>No plan exists</source>
<translation>No existe plan</translation>
</message>
<message>
<location filename="../hs_algorithm/report/irreplaceability.py" />
<source>No plan found</source>
<translation>No se encontró plan</translation>
</message>
<message>
<location filename="../hs_algorithm/report/irreplaceability.py" />
<source>Not looked for</source>
<translation>No se buscaron</translation>
</message>
<message>
<location filename="../hs_algorithm/report/limits.py" />
<source>The limit on {name} is {asked}. Make the min no more than the max.</source>
<translation>El límite de {name} es {asked}. El min no debe superar el max.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/limits.py" />
<source>on {name} ({asked})</source>
<translation>de {name} ({asked})</translation>
</message>
<message>
<location filename="../hs_algorithm/report/limits.py" />
<source>parcels</source>
<translation>parcelas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/limits.py" />
<source>cost</source>
<translation>costo</translation>
</message>
<message>
<location filename="../hs_algorithm/report/limits.py" />
<source>at least {least}</source>
<translation>al menos {least}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/limits.py" />
<source>at most {most}</source>
<translation>como máximo {most}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/limits.py" />
<source>at least {least}, at most {most}</source>
<translation>al menos {least}, como máximo {most}</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/page.py" />
<source>There are {count:,} warnings about the data. They follow this sheet.</source>
<extracomment>For one: There is {count:,} warning about the data. It follows this sheet.</extracomment>
<translation>
<numerusform>Hay {count:,} advertencia sobre los datos, tras esta hoja.</numerusform>
<numerusform>Hay {count:,} advertencias sobre los datos, tras esta hoja.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/page.py" />
<source>Warnings about the data</source>
<translation>Advertencias sobre los datos</translation>
</message>
<message>
<location filename="../hs_algorithm/report/page.py" />
<source>How the search went</source>
<translation>Cómo fue la búsqueda</translation>
</message>
<message>
<location filename="../hs_algorithm/report/page.py" />
<source>“Best” and “proven” hold for the data and the rules given, and for nothing more.</source>
<translation>«Mejor» y «demostrado» valen para los datos y las reglas indicados, y para nada más.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/page.py" />
<source>What the model ignores</source>
<translation>Lo que el modelo no considera</translation>
</message>
<message>
<location filename="../hs_algorithm/report/page.py" />
<source>{parcels}, {species} and {occurrences}</source>
<translation>{parcels}, {species} y {occurrences}</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/page.py" />
<source>{count:,} occurrences</source>
<extracomment>For one: {count:,} occurrence</extracomment>
<translation>
<numerusform>{count:,} presencia</numerusform>
<numerusform>{count:,} presencias</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/page.py" />
<source>Tool</source>
<translation>Herramienta</translation>
</message>
<message>
<location filename="../hs_algorithm/report/page.py" />
<source>Version</source>
<translation>Versión</translation>
</message>
<message>
<location filename="../hs_algorithm/report/page.py" />
<source>Data read</source>
<translation>Datos leídos</translation>
</message>
<message>
<location filename="../hs_algorithm/report/page.py" />
<source>Translation</source>
<translation>Traducción</translation>
</message>
<message>
<location filename="../hs_algorithm/report/page.py" />
<source>The question in full</source>
<translation>La pregunta completa</translation>
</message>
<message>
<location filename="../hs_algorithm/report/patches.py" />
<source>Patches need boundaries. Say which parcels are neighbours.</source>
<translation>Los fragmentos necesitan bordes. Indique qué parcelas son vecinas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>The plans, by number</source>
<translation>Los planes, por número</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>The least boundary possible at each plan's price</source>
<translation>El menor borde posible al precio de cada plan</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>Boundary</source>
<translation>Borde</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>Plan {number}.</source>
<translation>Plan {number}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>Chosen</source>
<translation>Elegida</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>none</source>
<translation>nada</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>proven</source>
<translation>demostrado</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>Least boundary possible</source>
<translation>Menor borde posible</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>Allowance</source>
<translation>Margen</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>Weight</source>
<translation>Peso</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>Each plan keeps every rule. Boundary and patches are those of the whole reserve.</source>
<translation>Cada plan respeta todas las reglas. El borde y los fragmentos son los de toda la reserva.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>To work on with one of them, run the tool for this aim with the same inputs, and prefer a compact reserve with the plan's allowance. A weight, where one is given, does as well. Where a plan is not proven, that run may find a slightly different one. An allowance between two plans may find a plan between them.</source>
<translation>Para seguir trabajando con uno de ellos, ejecute la herramienta de este objetivo con las mismas entradas y prefiera una reserva compacta con el margen del plan. El peso, cuando se indica, sirve igual. Si un plan no está demostrado, esa ejecución puede encontrar uno algo distinto. Un margen entre dos planes puede dar un plan intermedio.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/compactness.py" />
<source>Plan by plan</source>
<translation>Plan por plan</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Only in {plan}</source>
<translation>Solo en {plan}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>In {some:,} of {all:,}</source>
<translation>En {some:,} de {all:,}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>In both</source>
<translation>En ambos</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>In all</source>
<translation>En todos</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Targets met, on average</source>
<translation>Cumplimiento medio de las metas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Area added</source>
<translation>Área añadida</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Area</source>
<translation>Área</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Parcels added to {plan}</source>
<translation>Parcelas añadidas a {plan}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Parcels dropped from {plan}</source>
<translation>Parcelas retiradas de {plan}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Overlap with {plan}</source>
<translation>Coincidencia con {plan}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Only in this plan</source>
<translation>Solo en este plan</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Each plan against {plan}</source>
<translation>Cada plan frente a {plan}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>The overlap of two plans is the parcels in both, as a share of those in either (Jaccard's index).</source>
<translation>La coincidencia de dos planes es la proporción de parcelas que están en ambos entre las que están en alguno (índice de Jaccard).</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Locked-in parcels are left out, since they make any plans look alike.</source>
<translation>Se omiten las parcelas fijadas, porque hacen que todos los planes se parezcan.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Every plan is counted with the costs and targets of this run, whatever it was made with.</source>
<translation>Cada plan se calcula con los costos y las metas de esta ejecución, sin importar con cuáles se hizo.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/comparison.py" />
<source>Overlap</source>
<translation>Coincidencia</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>Parcels to add</source>
<translation>Parcelas por añadir</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>Parcels allowed</source>
<translation>Parcelas permitidas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>Step by step</source>
<translation>Paso a paso</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>The last step, with {limit}</source>
<translation>El último paso, con {limit}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>The sections that follow are of this plan.</source>
<translation>Las secciones siguientes se refieren a este plan.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>Best found within the allowance</source>
<translation>Lo mejor encontrado dentro del margen</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>Best found</source>
<translation>Lo mejor encontrado</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>Bound: no plan lies above it</source>
<translation>Cota: ningún plan la supera</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>Net of boundary</source>
<translation>Descontado el borde</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>Gain</source>
<translation>Ganancia</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>Best possible</source>
<translation>Lo mejor posible</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/curve.py" />
<source>Each step is the best plan for its own limit, not an order of purchase: the best 10 parcels need not contain the best 9. The last two columns give the change from the step before.</source>
<translation>Cada paso es el mejor plan para su propio límite, no un orden de compra: las 10 mejores parcelas no tienen por qué incluir las 9 mejores. Las dos últimas columnas dan el cambio respecto al paso anterior.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>A share is what is held, with the locked-in parcels, as a part of the target, and at most 100%. Each stage keeps all that was bought before it. The best plan for the same money need not: it starts afresh, may take any available parcel, and minds only the targets. The difference is what keeping to the order costs, if the money ends at that stage.</source>
<translation>Una proporción es lo incluido, con las parcelas fijadas, como parte de la meta, y como máximo el 100%. Cada etapa conserva todo lo comprado antes. El mejor plan con el mismo dinero no tiene por qué hacerlo: parte de cero, puede tomar cualquier parcela disponible y solo atiende a las metas. La diferencia es lo que cuesta seguir el orden si el dinero se acaba en esa etapa.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Stage by stage</source>
<translation>Etapa por etapa</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Stage {stage}: {purchase}</source>
<translation>Etapa {stage}: {purchase}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Beyond the budgets</source>
<translation>Fuera de los presupuestos</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Not needed for the targets</source>
<translation>No hace falta para las metas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Mean of the best plan found for a stage's money</source>
<translation>Media del mejor plan encontrado con el dinero de una etapa</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Mean of all targets</source>
<translation>Media de todas las metas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Worst-off</source>
<translation>Peor atendida</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>New spending</source>
<translation>Gasto nuevo</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Parcels bought</source>
<translation>Parcelas compradas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Share of the target that is met (%)</source>
<translation>Proporción cumplida de la meta (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Cost</source>
<translation>Costo</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Spent so far</source>
<translation>Gasto acumulado</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Stage</source>
<translation>Etapa</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Mean share</source>
<translation>Proporción media</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Best plan found</source>
<translation>Mejor plan encontrado</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Boundary at its end</source>
<translation>Borde al terminar</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>In an order that minds no shape</source>
<translation>En un orden que ignora la forma</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>None is short</source>
<translation>Sin déficit</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>Rank</source>
<translation>Puesto</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>later</source>
<translation>después</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>The shares are those after buying each parcel.</source>
<translation>Las proporciones son las que resultan tras comprar cada parcela.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/order.py" />
<source>The order</source>
<translation>El orden</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>In the top {share}</source>
<translation>En el mejor {share}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>The rest</source>
<translation>El resto</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>The top {top} of the land holds {mean} of each range on average, and at least {worst} of every one.</source>
<translation>El mejor {top} del territorio contiene en promedio el {mean} de cada área de distribución, y al menos el {worst} de cada una.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>It costs {share} of what all the land would.</source>
<translation>Cuesta el {share} de lo que costaría todo el territorio.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>Each class, with those above it, is a balanced plan for that share of the land.</source>
<translation>Cada clase, junto con las superiores, es un plan equilibrado para esa proporción del territorio.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>Cells were sorted by what they add for their cost, again and again, until the order settled. A species counts by its weight and by the share of it that is still missing. No bound is claimed.</source>
<translation>Las celdas se ordenaron una y otra vez según lo que aportan por su costo, hasta que el orden se estabilizó. Una especie cuenta según su peso y la proporción que aún le falta. No se afirma ninguna cota.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>Top share of the land</source>
<translation>Mejor parte del territorio</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>Held on average</source>
<translation>Incluido en promedio</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>Held of the worst-off</source>
<translation>Incluido de la peor atendida</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>New cost</source>
<translation>Costo nuevo</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>Land taken at random</source>
<translation>Territorio tomado al azar</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>Percent of the land, the best first</source>
<translation>Porcentaje del territorio, empezando por lo mejor</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>Percent of each range</source>
<translation>Porcentaje de cada distribución</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>What more land holds</source>
<translation>Qué se incluye con más territorio</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/ranking.py" />
<source>Each range, the worst-off first</source>
<translation>Cada distribución, empezando por la peor atendida</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/zonings.py" />
<source>Share in {zone}</source>
<translation>Proporción en {zone}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/zonings.py" />
<source>{zone} in every plan</source>
<translation>{zone} en todos los planes</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/zonings.py" />
<source>The plans differ</source>
<translation>Los planes difieren</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/zonings.py" />
<source>Each zoning</source>
<translation>Cada zonificación</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/zonings.py" />
<source>Zone in {plan}</source>
<translation>Zona en {plan}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/questions/zonings.py" />
<source>Parcels by their zones in {first} and {other}</source>
<translation>Parcelas según sus zonas en {first} y {other}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/regions.py" />
<source>The region {region} is to have at least {least:n}% and at most {most:n}%. Make the least share no more than the greatest.</source>
<translation>La región {region} debe tener al menos el {least:n}% y como máximo el {most:n}%. La proporción mínima no debe superar la máxima.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/regions.py" />
<source>for region {region}</source>
<translation>de la región {region}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/chances.py" />
<source>A chance of at least</source>
<translation>Probabilidad de al menos</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/chances.py" />
<source>Chance in the plan</source>
<translation>Probabilidad en el plan</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/chances.py" />
<source>With every available parcel</source>
<translation>Con todas las parcelas disponibles</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/chances.py" />
<source>Parcels are taken as independent. Where neighbours tend to share a species or to lack it, or share an error of its model, the true chances are lower.</source>
<translation>Las parcelas se consideran independientes. Si las vecinas tienden a coincidir en tener o no una especie, o comparten un error de su modelo, las probabilidades reales son menores.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/chances.py" />
<source>The least likely come first.</source>
<translation>Primero van las menos probables.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/chances.py" />
<source>The chance of each species</source>
<translation>La probabilidad de cada especie</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/futures.py" />
<source>Future</source>
<translation>Futuro</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/futures.py" />
<source>Species that fare worst in it</source>
<translation>Especies a las que peor les va en él</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/futures.py" />
<source>Met by the plan for {baseline} alone</source>
<translation>Cumplidas por el plan solo para {baseline}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/futures.py" />
<source>The hardest future is {future}: the most targets are missed in it.</source>
<translation>El futuro más difícil es {future}: en él se incumplen más metas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/futures.py" />
<source>The hardest future is {future}: the most species have least to spare in it.</source>
<translation>El futuro más difícil es {future}: en él más especies tienen su menor holgura.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/futures.py" />
<source>The easier futures</source>
<translation>Los futuros más fáciles</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/futures.py" />
<source>Future by future</source>
<translation>Futuro por futuro</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/futures.py" />
<source>no habitat</source>
<translation>sin hábitat</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/futures.py" />
<source>short</source>
<translation>no alcanza</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/futures.py" />
<source>The chance of each species in each future.</source>
<translation>La probabilidad de cada especie en cada futuro.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/futures.py" />
<source>What the plan holds of each species, as a percent of its target in that future.</source>
<translation>Lo que el plan incluye de cada especie, como porcentaje de su meta en ese futuro.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/groups.py" />
<source>Group</source>
<translation>Grupo</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/groups.py" />
<source>Met</source>
<translation>Cumplidas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/groups.py" />
<source>Progress before</source>
<translation>Avance previo</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/groups.py" />
<source>Furthest short</source>
<translation>Mayor déficit</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/groups.py" />
<source>The worst come first. Progress is the part of a target that is met, and Protected the part of a total that is held, both on average.</source>
<translation>Primero van los peores. Avance es la parte cumplida de una meta, y Protegido la parte incluida de un total, ambos en promedio.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/groups.py" />
<source>Group by group</source>
<translation>Grupo por grupo</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/limits.py" />
<source>Limit on</source>
<translation>Límite de</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/limits.py" />
<source>Asked for</source>
<translation>Solicitado</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/limits.py" />
<source>Of all parcels</source>
<translation>De todas las parcelas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/limits.py" />
<source>Does it bind?</source>
<translation>¿Restringe?</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/limits.py" />
<source>A limit binds if one more parcel of the median size, or one fewer, would break it.</source>
<translation>Un límite restringe si se incumpliría con una parcela más, o una menos, del tamaño de la mediana.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/limits.py" />
<source>Limits</source>
<translation>Límites</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/limits.py" />
<source>It is broken</source>
<translation>Se incumple</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/limits.py" />
<source>Binds</source>
<translation>Restringe</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/limits.py" />
<source>Has room</source>
<translation>Tiene holgura</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/missed.py" />
<source>Worst future</source>
<translation>Peor futuro</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/missed.py" />
<source>Where it could be had</source>
<translation>Dónde podría conseguirse</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/missed.py" />
<source>The weightiest come first, each with the available parcels that would help most.</source>
<translation>Primero va lo de más peso, con las parcelas disponibles que más ayudarían en cada caso.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/missed.py" />
<source>The rarest come first, each with the available parcels that would help most.</source>
<translation>Primero va lo más raro, con las parcelas disponibles que más ayudarían en cada caso.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/missed.py" />
<source>In no other available parcel</source>
<translation>En ninguna otra parcela disponible</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/missed.py" />
<source>Only in locked-out parcels</source>
<translation>Solo en parcelas excluidas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/missed.py" />
<source>{letter} on the map</source>
<translation>{letter} en el mapa</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/missed.py" />
<source>cost {cost:rough}</source>
<translation>costo {cost:rough}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>Protection rises from {before} to {after} of the parcels.</source>
<translation>La protección sube del {before} al {after} de las parcelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>The reserve has {share} of the parcels.</source>
<translation>La reserva tiene el {share} de las parcelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>Protection rises from {before} to {after} of the area.</source>
<translation>La protección sube del {before} al {after} del área.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>The reserve protects {share} of the area.</source>
<translation>La reserva protege el {share} del área.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>The zoning costs {cost}.</source>
<translation>La zonificación cuesta {cost}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>The new parcels cost {cost}.</source>
<translation>Las parcelas nuevas cuestan {cost}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>{share} before</source>
<translation>antes, {share}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>beside {count:,} locked in</source>
<translation>además de las fijadas: {count:,}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>New parcels</source>
<translation>Parcelas nuevas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>boundary of {length}</source>
<translation>borde de {length}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>Patches</source>
<translation>Fragmentos</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>Benefit</source>
<translation>Beneficio</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>Changes</source>
<translation>Cambios</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>locked in</source>
<translation>fijada</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>Row in the list of parcels</source>
<translation>Fila en la lista de parcelas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>Best place for one that is missed</source>
<translation>Mejor lugar para algo sin cubrir</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>From {least:,} to {most} in a parcel</source>
<translation>De {least:,} a {most} por parcela</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>Kept</source>
<translation>Mantenido</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/overview.py" />
<source>Dropped</source>
<translation>Retirado</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/parcels.py" />
<source>Kept in alternatives</source>
<translation>En las alternativas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/parcels.py" />
<source>Lost without it</source>
<translation>Se pierde sin ella</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/parcels.py" />
<source>Named under each parcel is what would miss its target without it.</source>
<translation>Bajo cada parcela se nombra lo que incumpliría su meta sin ella.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/parcels.py" />
<source>The parcels</source>
<translation>Las parcelas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/patches.py" />
<source>Patch</source>
<translation>Fragmento</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/patches.py" />
<source>In no other patch</source>
<translation>En ningún otro fragmento</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/patches.py" />
<source>A patch is a connected piece of the reserve. Those with the most parcels come first.</source>
<translation>Un fragmento es una parte conectada de la reserva. Primero van los que tienen más parcelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/patches.py" />
<source>Parcels that meet only at a corner are not connected.</source>
<translation>Las parcelas que solo se tocan en una esquina no están conectadas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/patches.py" />
<source>The table of boundaries says which parcels are connected.</source>
<translation>La tabla de bordes indica qué parcelas están conectadas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/patches.py" />
<source>Named under each patch is what no other patch holds.</source>
<translation>Bajo cada fragmento se nombra lo que ningún otro alberga.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/patches.py" />
<source>The patches</source>
<translation>Los fragmentos</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/regions.py" />
<source>Share before</source>
<translation>Proporción previa</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/regions.py" />
<source>Region</source>
<translation>Región</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/regions.py" />
<source>Share of the region</source>
<translation>Proporción de la región</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/regions.py" />
<source>Parcels, areas and shares are of the whole reserve, with what is locked in.</source>
<translation>Las parcelas, áreas y proporciones son las de toda la reserva, incluido lo fijado.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/regions.py" />
<source>Shares by region</source>
<translation>Proporciones por región</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/tree.py" />
<source>The plan is expected to hold {share} of the tree: a length of {score:n} of {whole:n}.</source>
<translation>Se espera que el plan incluya el {share} del árbol: una longitud de {score:n} de {whole:n}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/tree.py" />
<source>The plan holds {share} of the tree: a length of {score:n} of {whole:n}.</source>
<translation>El plan incluye el {share} del árbol: una longitud de {score:n} de {whole:n}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/tree.py" />
<source>That is Faith's phylogenetic diversity, up to the root, of the species found in any parcel.</source>
<translation>Es la diversidad filogenética de Faith, hasta la raíz, de las especies presentes en alguna parcela.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/tree.py" />
<source>Under this aim the tree measures the plan, but does not steer it.</source>
<translation>Con este objetivo, el árbol mide el plan, pero no lo orienta.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/tree.py" />
<source>Length</source>
<translation>Longitud</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/tree.py" />
<source>Share of the tree</source>
<translation>Proporción del árbol</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/tree.py" />
<source>Chance of loss</source>
<translation>Probabilidad de pérdida</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/tree.py" />
<source>The branch leads to</source>
<translation>La rama lleva a</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/tree.py" />
<source>These branches have the greatest expected loss:</source>
<translation>Estas ramas tienen la mayor pérdida esperada:</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/tree.py" />
<source>These are the longest branches that are lost:</source>
<translation>Estas son las ramas más largas que se pierden:</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/tree.py" />
<source>Evolutionary history</source>
<translation>Historia evolutiva</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>Zone</source>
<translation>Zona</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>Share</source>
<translation>Proporción</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>Together</source>
<translation>En conjunto</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>What lies in a zone, times the zone's contribution, as a share of the total in all parcels.</source>
<translation>Lo que hay en una zona, multiplicado por su contribución, como proporción del total en todas las parcelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>What each zone gives</source>
<translation>Qué aporta cada zona</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>In the zone</source>
<translation>En la zona</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>Is it met?</source>
<translation>¿Se cumple?</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>Yes</source>
<translation>Sí</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>No</source>
<translation>No</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>A zone's own target counts all that lies in the zone, whatever its contribution.</source>
<translation>La meta propia de una zona cuenta todo lo que hay en ella, sea cual sea su contribución.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>Targets within zones</source>
<translation>Metas dentro de las zonas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>at least {share} in {zone}</source>
<translation>al menos el {share} en {zone}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>Use</source>
<translation>Uso</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>Each figure is a share of the use's total. Under each zone is the part that lies there.</source>
<translation>Cada cifra es una proporción del total del uso. Bajo cada zona figura la parte que queda en ella.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sections/zones.py" />
<source>What each use keeps</source>
<translation>Qué conserva cada uso</translation>
</message>
<message>
<location filename="../hs_algorithm/report/selection.py" />
<source>Alternatives</source>
<translation>Alternativas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/selection.py" />
<source>Each is a whole plan: start from the chosen parcels, and make all its swaps.</source>
<translation>Cada una es un plan completo: parta de las parcelas elegidas y haga todos sus intercambios.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/selection.py" />
<source>A parcel that every alternative keeps may still be replaceable.</source>
<translation>Una parcela que se mantiene en todas las alternativas aún puede ser reemplazable.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/selection.py" />
<source>The bound is a limit worked out from the data, which no plan can beat.</source>
<translation>La cota es un límite calculado a partir de los datos, que ningún plan puede superar.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/selection.py" />
<source>The chart is of the search without the preference.</source>
<translation>El gráfico corresponde a la búsqueda sin la preferencia.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/selection.py" />
<source>Seconds</source>
<translation>Segundos</translation>
</message>
<message>
<location filename="../hs_algorithm/report/selection.py" />
<source>Milliseconds</source>
<translation>Milisegundos</translation>
</message>
<message>
<location filename="../hs_algorithm/report/selection.py" />
<source>Bound</source>
<translation>Cota</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>For that, the plan may be up to {allowance} worse than the best.</source>
<translation>Para ello, el plan puede ser hasta un {allowance} peor que el mejor.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The aim is the highest score: the sum of the weights of the targets that are met.</source>
<translation>El objetivo es la mayor puntuación: la suma de los pesos de las metas cumplidas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Score</source>
<translation>Puntuación</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Score lost</source>
<translation>Puntuación perdida</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>a score of {score:n}</source>
<translation>una puntuación de {score:n}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>{loss:n} in score</source>
<translation>{loss:n} de puntuación</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The score is {score:n} out of {most:n}.</source>
<translation>La puntuación es {score:n} de {most:n}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>the weights of those covered</source>
<translation>los pesos de lo cubierto</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The aim is to meet as many targets as possible.</source>
<translation>El objetivo es cumplir tantas metas como sea posible.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The aim is to cover as many as possible.</source>
<translation>El objetivo es cubrir lo máximo posible.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The aim is the most expected species: the sum of their chances, times any weights.</source>
<translation>El objetivo es el máximo de especies esperadas: la suma de sus probabilidades, por sus pesos si los hay.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Expected score</source>
<translation>Puntuación esperada</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Expected species</source>
<translation>Especies esperadas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>{score:n} expected species</source>
<translation>{score:n} especies esperadas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The chances add up to {expected}.</source>
<translation>Las probabilidades suman {expected}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>the sum of the chances</source>
<translation>la suma de las probabilidades</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The aim is the most evolutionary history: the length of the tree's branches that are held.</source>
<translation>El objetivo es el máximo de historia evolutiva: la longitud de las ramas del árbol que se incluyen.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Phylogenetic diversity</source>
<translation>Diversidad filogenética</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Branch length lost</source>
<translation>Longitud de ramas perdida</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>{share} of the tree</source>
<translation>el {share} del árbol</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>It is expected to hold {share}.</source>
<translation>Se espera que incluya {share}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>It holds {share}.</source>
<translation>Incluye {share}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>of the tree, as expected</source>
<translation>del árbol, valor esperado</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>of the tree</source>
<translation>del árbol</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The aim is to meet every target at the least cost.</source>
<translation>El objetivo es cumplir todas las metas al menor costo.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Extra cost</source>
<translation>Costo adicional</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>For that, the plan may cost up to {allowance} more than the cheapest.</source>
<translation>Para ello, el plan puede costar hasta un {allowance} más que el más barato.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>a cost of {cost}</source>
<translation>un costo de {cost}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>{share} of the new spending</source>
<translation>{share} del gasto nuevo</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The aim is to meet every target with the fewest parcels.</source>
<translation>El objetivo es cumplir todas las metas con el mínimo de parcelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Extra parcels</source>
<translation>Parcelas adicionales</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The aim is to come as close to the targets as possible.</source>
<translation>El objetivo es acercarse lo más posible a las metas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Targets met, on average (%)</source>
<translation>Cumplimiento medio de las metas (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Extra shortfall</source>
<translation>Déficit adicional</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>{share} of the targets</source>
<translation>el {share} de las metas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>On average, {share} of each target is met.</source>
<translation>En promedio se cumple el {share} de cada meta.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The aim is to bring the worst-off as close to its target as possible, and then the others.</source>
<translation>El objetivo es acercar lo más posible a su meta lo peor atendido, y después lo demás.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Target met for the worst-off (%)</source>
<translation>Cumplimiento de la meta peor atendida (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>Extra shortfall of the worst-off</source>
<translation>Déficit adicional de la peor atendida</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>{share} of the target for the worst-off</source>
<translation>el {share} de la meta peor atendida</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>The worst-off has {share} of its target.</source>
<translation>La meta peor atendida se cumple en un {share}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>of its target</source>
<translation>de su meta</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>{measure}, with the weighted boundary</source>
<translation>{measure}, con el borde ponderado</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>a value of {value:n}</source>
<translation>un valor de {value:n}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/aims.py" />
<source>{loss:rough} in value</source>
<translation>{loss:rough} de valor</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The search was cancelled, so repeating it may give another result.</source>
<translation>La búsqueda se canceló, así que repetirla puede dar otro resultado.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The search reached its time limit, so repeating it may give another result.</source>
<translation>La búsqueda alcanzó su límite de tiempo, así que repetirla puede dar otro resultado.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>It would be no better, since the proof was complete.</source>
<translation>No sería mejor, porque la demostración estaba completa.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>A longer one may find a better plan or, by the default method, a proof.</source>
<translation>Una más larga puede encontrar un plan mejor o, con el método predeterminado, una demostración.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>A larger allowance (ALLOWANCE) leaves room for some.</source>
<translation>Un margen mayor (ALLOWANCE) deja espacio para algunas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>No alternative exists with these settings.</source>
<translation>No existe ninguna alternativa con estos ajustes.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>No alternative was found, though some may exist.</source>
<translation>No se encontró ninguna alternativa, aunque puede haberlas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>All are within the allowance, and the most preferred come first.</source>
<translation>Todas están dentro del margen, y primero van las preferidas.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>{count:,} alternatives were found.</source>
<extracomment>For one: {count:,} alternative was found.</extracomment>
<translation>
<numerusform>Se encontró {count:,} alternativa.</numerusform>
<numerusform>Se encontraron {count:,} alternativas.</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>{count:,} of the {asked:,} alternatives asked for were found.</source>
<extracomment>For one: {count:,} of the {asked:,} alternatives asked for was found.</extracomment>
<translation>
<numerusform>Se encontró {count:,} de las {asked:,} alternativas solicitadas.</numerusform>
<numerusform>Se encontraron {count:,} de las {asked:,} alternativas solicitadas.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>No more exist with these settings.</source>
<translation>No existen más con estos ajustes.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>More may exist.</source>
<translation>Puede haber más.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The tolerance has no effect: with a preference, alternatives are those within the allowance.</source>
<translation>La tolerancia no tiene efecto: con una preferencia, las alternativas son las que están dentro del margen.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The tolerance of {tolerance:n} lets an alternative be worse by {loss}.</source>
<translation>La tolerancia de {tolerance:n} permite que una alternativa sea peor en {loss}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>To measure it on what is new alone, turn on TOLERANCE_ON_NEW.</source>
<translation>Para medirla solo sobre lo nuevo, active TOLERANCE_ON_NEW.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>Try a tolerance (TOLERANCE) of {tolerance:n}, which lets an alternative be worse by {loss}.</source>
<translation>Pruebe una tolerancia (TOLERANCE) de {tolerance:n}, que permite que una alternativa sea peor en {loss}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>{cost} of the budget is left over.</source>
<translation>Del presupuesto sobran {cost}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>Some parcels are left over.</source>
<translation>Sobran algunas parcelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>A target counts for nothing here until all of it is met. To make progress count, run "Get closest to the targets within a budget" (hsreserve:minimumshortfall).</source>
<translation>Aquí una meta no cuenta hasta que se cumple por completo. Para que el avance cuente, ejecute «Acercarse al máximo a las metas con un presupuesto» (hsreserve:minimumshortfall).</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>Change it, or prefer a compact reserve (PREFER) with an allowance, which needs no weight.</source>
<translation>Cámbielo, o prefiera una reserva compacta (PREFER) con un margen, lo que no necesita peso.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The boundary weight is so large that every available parcel is selected.</source>
<translation>El peso del borde es tan grande que se seleccionan todas las parcelas disponibles.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The boundary weight is so large that little but the boundary counts: {taken:,} of the {free:,} available parcels are selected.</source>
<translation>El peso del borde es tan grande que casi solo cuenta el borde: se seleccionan {taken:,} de las {free:,} parcelas disponibles.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The boundary weight is so large that no parcel is worth its boundary.</source>
<translation>El peso del borde es tan grande que ninguna parcela compensa su borde.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The boundary weight is so small that it does little but break ties.</source>
<translation>El peso del borde es tan pequeño que casi solo sirve para desempatar.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The budget buys no parcel: the cheapest that holds anything costs {cost}.</source>
<translation>El presupuesto no alcanza para ninguna parcela: la más barata que alberga algo cuesta {cost}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>No parcel is selected: the limits and locks allow at most {most}, and a patch must have {least}. Lower the least patch area (MIN_PATCH_KM2), or allow more land.</source>
<translation>No se selecciona ninguna parcela: los límites y los bloqueos permiten como máximo {most}, y un fragmento debe tener {least}. Reduzca el área mínima de fragmento (MIN_PATCH_KM2) o permita más terreno.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>No parcel is added: nothing can be gained within the limits and the rules on patches.</source>
<translation>No se añade ninguna parcela: no se puede ganar nada dentro de los límites y las reglas de fragmentos.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>No parcel is added: no gain was found within the limits and the rules on patches.</source>
<translation>No se añade ninguna parcela: no se encontró ninguna ganancia dentro de los límites y las reglas de fragmentos.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>Raise a limit, or ease a rule.</source>
<translation>Aumente un límite o relaje una regla.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>It already covers all that can be covered.</source>
<translation>Ya cubre todo lo que se puede cubrir.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The preference gave up {parcels}.</source>
<translation>La preferencia renunció a {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The search was cut short.</source>
<translation>La búsqueda se interrumpió.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>No further parcel was found to improve it within the limits and rules.</source>
<translation>No se encontró ninguna otra parcela que la mejore dentro de los límites y las reglas.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The selection uses {used:,} of the {count:,} parcels allowed.</source>
<extracomment>For one: The selection uses {used:,} of the {count:,} parcel allowed.</extracomment>
<translation>
<numerusform>La selección usa {used:,} de {count:,} parcela permitida.</numerusform>
<numerusform>La selección usa {used:,} de las {count:,} parcelas permitidas.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>{name} ({held:n} of {target:n})</source>
<translation>{name} ({held:n} de {target:n})</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/caveats.py" />
<source>The limits let few targets be met. These fall short: {names}. To learn what meeting every target takes, run "Meet every target at the least cost" (hsreserve:minimumset).</source>
<translation>Los límites permiten cumplir pocas metas. Estas no se alcanzan: {names}. Para saber qué hace falta para cumplirlas todas, ejecute «Cumplir todas las metas al menor costo» (hsreserve:minimumset).</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/certainty.py" />
<source>Proven the best</source>
<translation>Óptimo demostrado</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/certainty.py" />
<source>Within {gap} of the best possible</source>
<translation>A no más del {gap} del mejor posible</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/certainty.py" />
<source>Not proven</source>
<translation>Sin demostrar</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/certainty.py" />
<source>No plan does better under the same limits and rules.</source>
<translation>Ningún plan es mejor con los mismos límites y reglas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/certainty.py" />
<source>Under the same limits and rules, no plan can be better by more than {gain}.</source>
<translation>Con los mismos límites y reglas, ningún plan puede mejorarlo en más de {gain}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/certainty.py" />
<source>This is the best plan found. The search found no useful bound on how much better one could be.</source>
<translation>Este es el mejor plan encontrado. La búsqueda no halló una cota útil de cuánto mejor podría ser otro.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/certainty.py" />
<source>The search found no useful bound on what the allowance could buy.</source>
<translation>La búsqueda no halló una cota útil de lo que podría lograrse con el margen.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/certainty.py" />
<source>The allowance is measured from the best plan, which is proven.</source>
<translation>El margen se mide desde el mejor plan, que está demostrado.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/certainty.py" />
<source>The allowance is measured from a plan that is within {gain} of the best.</source>
<translation>El margen se mide desde un plan que está a no más de {gain} del mejor.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/certainty.py" />
<source>The allowance is measured from the best plan found, which is not proven the best.</source>
<translation>El margen se mide desde el mejor plan encontrado, que no es un óptimo demostrado.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>The best plan found has a boundary of {outline}. No plan was found that gives up a little for a shorter one.</source>
<translation>El mejor plan encontrado tiene un borde de {outline}. No se encontró ninguno que ceda un poco a cambio de uno más corto.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>For a price of {loss}, the boundary falls by {saving}: from {before} to {after}.</source>
<translation>A cambio de {loss}, el borde se reduce un {saving}: de {before} a {after}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>That plan has {fewer} instead of {more:,}.</source>
<translation>Ese plan tiene {fewer} en lugar de {more:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>No plan has a shorter boundary than one of these without giving up more.</source>
<translation>Ningún plan tiene un borde más corto que uno de estos sin ceder más.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>{count:,} plans of {plans:,} may not be the most compact for their price.</source>
<extracomment>For one: {count:,} plan of {plans:,} may not be the most compact for its price.</extracomment>
<translation>
<numerusform>{count:,} plan de {plans:,} puede no ser el más compacto para su precio.</numerusform>
<numerusform>{count:,} planes de {plans:,} pueden no ser los más compactos para su precio.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>More compact plans may exist at these prices.</source>
<translation>Puede haber planes más compactos a estos precios.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>The search found no useful bound on how much shorter every boundary could be.</source>
<translation>La búsqueda no halló una cota útil de cuánto podría acortarse cada borde.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>No boundary is more than {gap} over the least possible.</source>
<translation>Ningún borde supera en más del {gap} el menor posible.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>Plans {plans} shorten the boundary by taking less land.</source>
<extracomment>For one: Plan {plans} shortens the boundary by taking less land.</extracomment>
<translation>
<numerusform>El plan {plans} acorta el borde tomando menos terreno.</numerusform>
<numerusform>Los planes {plans} acortan el borde tomando menos terreno.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>To join up the parcels instead, limit the number of patches (MAX_PATCHES).</source>
<translation>Si prefiere unir las parcelas, limite el número de fragmentos (MAX_PATCHES).</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>The best found for the aim: {outline}</source>
<translation>El mejor encontrado para el objetivo: {outline}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/compactness.py" />
<source>For a price of {loss}: {outline}</source>
<translation>A cambio de {loss}: {outline}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>Coverage rises from {first} with {start}, up to {last} with {end}.</source>
<translation>La cobertura sube desde {first} con {start} hasta {last} con {end}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>It does not rise at later steps.</source>
<translation>No sube en los pasos posteriores.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>Coverage is {first} with {start}.</source>
<translation>La cobertura es {first} con {start}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>Every step is proven the best possible.</source>
<translation>Cada paso es un óptimo demostrado.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>{count:,} steps of {steps:,} are not proven the best.</source>
<extracomment>For one: {count:,} step of {steps:,} is not proven the best.</extracomment>
<translation>
<numerusform>{count:,} paso de {steps:,} no es un óptimo demostrado.</numerusform>
<numerusform>{count:,} pasos de {steps:,} no son óptimos demostrados.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>No step could gain more than {gain}.</source>
<translation>Ningún paso podría ganar más de {gain}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>That is before the allowance, within which a plan may come closer to what you prefer.</source>
<translation>Eso es antes del margen, dentro del cual un plan puede acercarse más a lo que usted prefiere.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>The {count:,} steps up to {limit} have no plan.</source>
<extracomment>For one: The first step, with {limit}, has no plan.</extracomment>
<translation>
<numerusform>El primer paso, con {limit}, no tiene plan.</numerusform>
<numerusform>Los {count:,} pasos hasta {limit} no tienen plan.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>Every step is also limited to {limit}.</source>
<translation>Cada paso está limitado además a {limit}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>No plan with {limit}</source>
<translation>Ningún plan con {limit}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>{reached} with {limit}</source>
<translation>{reached} con {limit}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>a budget of {cost}</source>
<translation>un presupuesto de {cost}</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/curves.py" />
<source>{count:n} added parcels</source>
<extracomment>For one: {count:n} added parcel</extracomment>
<translation>
<numerusform>{count:n} parcela añadida</numerusform>
<numerusform>{count:n} parcelas añadidas</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>The plans hold the same {parcels}.</source>
<translation>Los planes contienen lo mismo: {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>The zonings differ in {differing:,} of {parcels}.</source>
<translation>Las zonificaciones difieren en {differing:,} de {parcels}.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>The plans share {count:,} new parcels and differ in {differing:,}.</source>
<extracomment>For one: The plans share {count:,} new parcel and differ in {differing:,}.</extracomment>
<translation>
<numerusform>Los planes comparten {count:,} parcela nueva y difieren en {differing:,}.</numerusform>
<numerusform>Los planes comparten {count:,} parcelas nuevas y difieren en {differing:,}.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>The plans share {parcels} and differ in {differing:,}.</source>
<translation>Los planes comparten {parcels} y difieren en {differing:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>{plan} covers {covered} more.</source>
<translation>{plan} cubre {covered} más.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>{plan} covers {covered} fewer.</source>
<translation>{plan} cubre {covered} menos.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>Both cover {covered}.</source>
<translation>Ambos cubren {covered}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>{plan} costs {cost} more.</source>
<translation>{plan} cuesta {cost} más.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>{plan} costs {cost} less.</source>
<translation>{plan} cuesta {cost} menos.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>They cost the same.</source>
<translation>Cuestan lo mismo.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>They cover {some} of {all}.</source>
<translation>Cubren {some} de {all}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>They spend {cost}.</source>
<translation>Gastan {cost}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>{plan} breaks the limit on {name}: it has {used}, and {asked} is asked for.</source>
<translation>{plan} incumple el límite de {name}: tiene {used}, y se pide {asked}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>{plan} lacks locked-in parcels, and is counted as it is: {ids}.</source>
<translation>A {plan} le faltan parcelas fijadas, y se calcula tal como está: {ids}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/differences.py" />
<source>{plan} holds locked-out parcels, and is counted as it is: {ids}.</source>
<translation>{plan} contiene parcelas excluidas, y se calcula tal como está: {ids}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>Fills a region's share or a limit</source>
<translation>Completa la cuota de una región o un límite</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>Adds to the benefit</source>
<translation>Aumenta el beneficio</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>The value (VALUE) of {value:n} is {measure}, with the weight of {weight:n} times the boundary of {length} counted against it.</source>
<translation>El valor (VALUE) de {value:n} es {measure}, con una penalización igual al peso de {weight:n} por el borde de {length}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>If the weight was meant for a least-cost plan, choose that aim (OBJECTIVE): the value is then {value:n}.</source>
<translation>Si el peso era para un plan de menor costo, elija ese objetivo (OBJECTIVE): el valor es entonces {value:n}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>On average the reserve meets {share} of a target, with {counting:,} of its {parcels}.</source>
<translation>En promedio, la reserva cumple el {share} de una meta, con {counting:,} de sus {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>Parcels that each add nothing to the others</source>
<translation>Parcelas que, una a una, no aportan nada a las demás</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>{kind} ({count:,}): {ids}.</source>
<translation>{kind} ({count:,}): {ids}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>With as many parcels</source>
<translation>Con igual número de parcelas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>With the same money</source>
<translation>Con el mismo dinero</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>The cheapest that meets as much</source>
<translation>El más barato que cumple lo mismo</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>A plan that meets as much of every target saves {saving}.</source>
<translation>Un plan que cumple lo mismo de cada meta ahorra {saving}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>No cheaper plan was found that meets as much of every target.</source>
<translation>No se encontró un plan más barato que cumpla lo mismo de cada meta.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>That is proven the best.</source>
<translation>Es un óptimo demostrado.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>Another might gain up to {gain} on the best known.</source>
<translation>Otro podría ganar hasta {gain} respecto al mejor conocido.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>The best plan found reaches {reached}, a gain of {gain}.</source>
<translation>El mejor plan encontrado alcanza {reached}, una ganancia de {gain}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>No better plan was found.</source>
<translation>No se encontró un plan mejor.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>No better one exists under the same rules.</source>
<translation>No existe uno mejor con las mismas reglas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>Within the allowance, the preferred plan covers {covered}.</source>
<translation>Dentro del margen, el plan preferido cubre {covered}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/evaluations.py" />
<source>That plan has a boundary of {outline}.</source>
<translation>Ese plan tiene un borde de {outline}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>Compactness.</source>
<translation>Compacidad.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>It was not asked for, so parcels may lie far apart.</source>
<translation>No se pidió, así que las parcelas pueden quedar muy separadas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>Movement.</source>
<translation>Movimiento.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>Neighbours count as connected. Whether anything can spread between them is not known.</source>
<translation>Las vecinas cuentan como conectadas. No se sabe si algo puede dispersarse entre ellas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>Costs are taken as given. Whether an owner will sell is not known.</source>
<translation>Los costos se toman tal como se dieron. No se sabe si un propietario venderá.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>No costs were given, so dear land counts the same as cheap land.</source>
<translation>No se indicaron costos, así que el terreno caro cuenta igual que el barato.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>Survival.</source>
<translation>Supervivencia.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>What is protected may be too little to last, even if it counts as covered.</source>
<translation>Lo protegido puede ser demasiado poco para perdurar, aunque cuente como cubierto.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>Gaps in the data.</source>
<translation>Vacíos en los datos.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>What was not recorded in a parcel is taken to be absent from it.</source>
<translation>Lo que no se registró en una parcela se considera ausente de ella.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>Change.</source>
<translation>Cambio.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>Threats and climate play no part, beyond what the data say of them.</source>
<translation>Las amenazas y el clima no intervienen, más allá de lo que digan los datos.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>Price.</source>
<translation>Precio.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>People.</source>
<translation>Personas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/ignored.py" />
<source>Other uses, and people's rights, enter only through costs, locks and limits.</source>
<translation>Los otros usos y los derechos de las personas solo entran a través de los costos, los bloqueos y los límites.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>{parcels} for {cost}</source>
<translation>{parcels} por {cost}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>The budgets do not reach the first parcel.</source>
<translation>Los presupuestos no alcanzan para la primera parcela.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>No parcel brings a target closer.</source>
<translation>Ninguna parcela acerca a una meta.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>The mean share of the targets that is met stays at {share}.</source>
<translation>El cumplimiento medio de las metas se queda en el {share}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>Stage {stage} buys {purchase}, and takes the mean share of the targets that is met from {before} to {after}.</source>
<translation>La etapa {stage} compra {purchase} y lleva el cumplimiento medio de las metas del {before} al {after}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>All stages together buy {purchase}, and reach {share}.</source>
<translation>Todas las etapas juntas compran {purchase} y alcanzan el {share}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>The allowance leaves stage {stage} no more compact.</source>
<translation>El margen no hace más compacta la etapa {stage}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>With an allowance of {allowance}, stage {stage} leaves a boundary of {own}, against {plain} in an order that minds no shape.</source>
<translation>Con un margen del {allowance}, la etapa {stage} deja un borde de {own}, frente a {plain} en un orden que ignora la forma.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>Keeping to this order costs nothing: at no stage does any plan do better for the same money.</source>
<translation>Seguir este orden no cuesta nada: en ninguna etapa hay un plan mejor con el mismo dinero.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>No plan can be more than {lead} ahead at any stage.</source>
<translation>Ningún plan puede llevar más de {lead} de ventaja en ninguna etapa.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>No plan was found that does better than a stage for the same money.</source>
<translation>No se encontró ningún plan que supere a una etapa con el mismo dinero.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>Keeping to this order costs most at stage {stage}, where the best plan found for the same money is {lead} ahead.</source>
<translation>Seguir este orden cuesta más en la etapa {stage}, donde el mejor plan encontrado con el mismo dinero lleva {lead} de ventaja.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>No plan can be further ahead.</source>
<translation>Ningún plan puede llevar más ventaja.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>Each stage is the most compact purchase that was found within the allowance, given the stages before it. Within a stage, the parcels that gain most for their cost come first. The order is not proven the best.</source>
<translation>Cada etapa es la compra más compacta encontrada dentro del margen, dadas las etapas anteriores. Dentro de una etapa, primero van las parcelas que más aportan por su costo. No está demostrado que el orden sea el mejor.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>The reserve at the end was chosen first, under every rule. Each stage is the part of it that comes closest to the targets under the ceilings and the patch rules, given the stages before it. The order is not proven the best.</source>
<translation>Primero se eligió la reserva final, con todas las reglas. Cada etapa es la parte de ella que más se acerca a las metas respetando los máximos y las reglas de fragmentos, dadas las etapas anteriores. No está demostrado que el orden sea el mejor.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>The order seeks the highest mean share over the whole curve.</source>
<translation>El orden busca el mayor cumplimiento medio a lo largo de toda la curva.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>No other order of these parcels does better.</source>
<translation>Ningún otro orden de estas parcelas es mejor.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>Over the whole curve, it is at least as good as always buying the best value next.</source>
<translation>En el conjunto de la curva, es al menos tan bueno como comprar siempre lo más rentable.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>It is not proven the best.</source>
<translation>No está demostrado que sea el mejor.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>The time limit cut the ordering short. Every parcel has a rank, but a longer run may find a better order.</source>
<translation>El límite de tiempo interrumpió la ordenación. Todas las parcelas tienen un puesto, pero una ejecución más larga puede encontrar un orden mejor.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>No stage is much more compact than in an order that minds no shape. Give a larger allowance or more time, or make a compact plan first and order its parcels.</source>
<translation>Ninguna etapa es mucho más compacta que en un orden que ignora la forma. Dé un margen mayor o más tiempo, o haga primero un plan compacto y ordene sus parcelas.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>The budgets end {count:,} parcels before the targets stop gaining. Those would cost {cost} more.</source>
<extracomment>For one: The budgets end {count:,} parcel before the targets stop gaining. It would cost {cost} more.</extracomment>
<translation>
<numerusform>Los presupuestos se agotan {count:,} parcela antes de que las metas dejen de avanzar. Costaría {cost} más.</numerusform>
<numerusform>Los presupuestos se agotan {count:,} parcelas antes de que las metas dejen de avanzar. Costarían {cost} más.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>Stage {stage} buys nothing: no gain that it can afford keeps the rules.</source>
<translation>La etapa {stage} no compra nada: ninguna ganancia a su alcance respeta las reglas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/orders.py" />
<source>Stage {stage} buys nothing: the next parcel, {parcel}, costs {cost}. Its money carries over.</source>
<translation>La etapa {stage} no compra nada: la parcela siguiente, {parcel}, cuesta {cost}. Su dinero pasa a la etapa siguiente.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>With no new parcel, the {count:,} locked in cover {covered}.</source>
<extracomment>For one: With no new parcel, the {count:,} locked in covers {covered}.</extracomment>
<translation>
<numerusform>Sin parcelas nuevas, {count:,} parcela fijada cubre {covered}.</numerusform>
<numerusform>Sin parcelas nuevas, las {count:,} fijadas cubren {covered}.</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>{count:,} new parcels costing {cost} and the {locked:,} locked in together cover {covered}.</source>
<extracomment>For one: {count:,} new parcel costing {cost} and the {locked:,} locked in together cover {covered}.</extracomment>
<translation>
<numerusform>{count:,} parcela nueva, con un costo de {cost}, junto con las fijadas ({locked:,}), cubre {covered}.</numerusform>
<numerusform>{count:,} parcelas nuevas, con un costo de {cost}, junto con las fijadas ({locked:,}), cubren {covered}.</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>{count:,} new parcels and the {locked:,} locked in together cover {covered}.</source>
<extracomment>For one: {count:,} new parcel and the {locked:,} locked in together cover {covered}.</extracomment>
<translation>
<numerusform>{count:,} parcela nueva, junto con las fijadas ({locked:,}), cubre {covered}.</numerusform>
<numerusform>{count:,} parcelas nuevas, junto con las fijadas ({locked:,}), cubren {covered}.</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>{count:,} parcels costing {cost} cover {covered}.</source>
<extracomment>For one: {count:,} parcel costing {cost} covers {covered}.</extracomment>
<translation>
<numerusform>{count:,} parcela, con un costo de {cost}, cubre {covered}.</numerusform>
<numerusform>{count:,} parcelas, con un costo de {cost}, cubren {covered}.</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>{count:,} parcels cover {covered}.</source>
<extracomment>For one: {count:,} parcel covers {covered}.</extracomment>
<translation>
<numerusform>{count:,} parcela cubre {covered}.</numerusform>
<numerusform>{count:,} parcelas cubren {covered}.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>The reserve has {patches} and a boundary of {length}.</source>
<translation>La reserva tiene {patches} y un borde de {length}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>With the weighted boundary, its value is {value:n}.</source>
<translation>Con el borde ponderado, su valor es {value:n}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>Against the previous plan: {changes}.</source>
<translation>Respecto al plan anterior: {changes}.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>{count:,} parcels in another zone</source>
<extracomment>For one: {count:,} parcel in another zone</extracomment>
<translation>
<numerusform>{count:,} parcela en otra zona</numerusform>
<numerusform>{count:,} parcelas en otra zona</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>{kept:,} kept, {added:,} added, {dropped:,} dropped</source>
<translation>mantenidas {kept:,}, añadidas {added:,}, retiradas {dropped:,}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>The changes cost {cost}.</source>
<translation>Los cambios cuestan {cost}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/plans.py" />
<source>The changes save {cost}.</source>
<translation>Los cambios ahorran {cost}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>A compact reserve is preferred.</source>
<translation>Se prefiere una reserva compacta.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>Within {gap} of the most compact possible</source>
<translation>A no más del {gap} del más compacto posible</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>No plan within the allowance has less boundary.</source>
<translation>Ningún plan dentro del margen tiene menos borde.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>Its boundary is at most {gap} over the least that the allowance permits.</source>
<translation>Su borde supera como máximo en un {gap} el menor que permite el margen.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>The allowance cut the boundary by too little to show. An allowance of 0 avoids its price.</source>
<translation>El margen redujo el borde tan poco que no se aprecia. Un margen de 0 evita su precio.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>The allowance cut the boundary from {before} to {after}.</source>
<translation>El margen redujo el borde de {before} a {after}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>The fewest changes to the previous plan are preferred.</source>
<translation>Se prefiere el mínimo de cambios respecto al plan anterior.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>Within {gap} of the fewest changes possible</source>
<translation>A no más del {gap} del mínimo posible de cambios</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>No plan within the allowance has fewer changes.</source>
<translation>Ningún plan dentro del margen tiene menos cambios.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>Any plan within the allowance makes at least {count:,} changes.</source>
<extracomment>For one: Any plan within the allowance makes at least {count:,} change.</extracomment>
<translation>
<numerusform>Todo plan dentro del margen hace al menos {count:,} cambio.</numerusform>
<numerusform>Todo plan dentro del margen hace al menos {count:,} cambios.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>The allowance cut the changes from {before:,} to {after:,}.</source>
<translation>El margen redujo los cambios de {before:,} a {after:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>benefit</source>
<translation>beneficio</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>The plan with the most {benefit} is preferred.</source>
<translation>Se prefiere el plan con más {benefit}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>Within {gap} of the most {benefit} possible</source>
<translation>A no más del {gap} del máximo posible de {benefit}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>No plan within the allowance has more {benefit}.</source>
<translation>Ningún plan dentro del margen tiene más {benefit}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>Its {benefit} is at most {gap} under the most that the allowance permits.</source>
<translation>Su total de {benefit} queda a lo sumo un {gap} por debajo del máximo que permite el margen.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/preferences.py" />
<source>The allowance raised {benefit} from {before} to {after}.</source>
<translation>El margen elevó el total de {benefit} de {before} a {after}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>It is locked in.</source>
<translation>Está fijada.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>No plan exists without it.</source>
<translation>No existe ningún plan sin ella.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>No plan without it was found, though one may exist.</source>
<translation>No se encontró ningún plan sin ella, aunque puede existir.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>Stand-ins: {ids}.</source>
<translation>Sustitutas: {ids}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>It can be replaced at no loss.</source>
<translation>Se puede reemplazar sin pérdida.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>{measure} without it: {loss}.</source>
<translation>{measure} sin ella: {loss}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>Needed in every plan</source>
<translation>Necesaria en todo plan</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>Replacement found, at a loss</source>
<translation>Con reemplazo, pero con pérdida</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>The plan has no parcel to replace, other than any that are locked in.</source>
<translation>El plan no tiene parcelas que reemplazar, aparte de las que estén fijadas.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>Any one of the {count:,} chosen parcels can be replaced.</source>
<extracomment>For one: The {count:,} chosen parcel can be replaced.</extracomment>
<translation>
<numerusform>La parcela elegida ({count:,}) se puede reemplazar.</numerusform>
<numerusform>Cualquiera de las {count:,} parcelas elegidas se puede reemplazar.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>For {parcels}, the best replacement found brings a loss.</source>
<translation>Para {parcels}, el mejor reemplazo encontrado supone una pérdida.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>Of {chosen} chosen, {count:,} are proven to be needed in every plan.</source>
<extracomment>For one: Of {chosen} chosen, {count:,} is proven to be needed in every plan.</extracomment>
<translation>
<numerusform>De la selección de {chosen}, está demostrado que {count:,} es necesaria en todo plan.</numerusform>
<numerusform>De la selección de {chosen}, está demostrado que {count:,} son necesarias en todo plan.</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>parcels {ids}</source>
<extracomment>For one: parcel {ids}</extracomment>
<translation>
<numerusform>parcela {ids}</numerusform>
<numerusform>parcelas {ids}</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>{kind}: {parcels}.</source>
<translation>{kind}: {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>The greatest loss found is for parcel {parcel}.</source>
<translation>La mayor pérdida encontrada es la de la parcela {parcel}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>The loss is not proven for {parcels}: {ids}. Each lies between the least possible and what was found. A longer time limit may narrow that.</source>
<translation>La pérdida no está demostrada para {parcels}: {ids}. Cada una está entre la mínima posible y la encontrada. Un límite de tiempo mayor puede estrechar ese intervalo.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>There was no time to look for the stand-ins of {parcels}.</source>
<translation>No hubo tiempo para buscar las sustitutas de {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>Each plan without one parcel is proven the best possible.</source>
<translation>Cada plan sin una parcela es un óptimo demostrado.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>The stand-ins are too many to list. All are counted, and the cheapest are listed.</source>
<translation>Hay demasiadas sustitutas para enumerarlas. Se cuentan todas y se enumeran las más baratas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>A negative loss means that a better plan was found without the parcel.</source>
<translation>Una pérdida negativa significa que se encontró un plan mejor sin la parcela.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/refusals.py" />
<source>Losses count from the best plan with no preference, and leave out the allowance.</source>
<translation>Las pérdidas se cuentan desde el mejor plan sin preferencia y no incluyen el margen.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>The rule is “{name}”, with these thresholds. {thresholds}.</source>
<translation>La regla es «{name}», con estos umbrales. {thresholds}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>The targets follow a rule, which is given with the question in full.</source>
<translation>Las metas siguen una regla, que figura en la pregunta completa.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>The targets follow the rule {rule}.</source>
<translation>Las metas siguen la regla {rule}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>The target is one occurrence of {each}.</source>
<translation>La meta es una presencia de {each}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>The target is {amount} for {each}.</source>
<translation>La meta es {amount} para {each}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>The target is to protect {share} of {each}.</source>
<translation>La meta es proteger el {share} de {each}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>Every target is met.</source>
<translation>Se cumplen todas las metas.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>{count:,} of the {total:,} targets are met.</source>
<extracomment>For one: {count:,} of the {total:,} targets is met.</extracomment>
<translation>
<numerusform>Se cumple {count:,} de las {total:,} metas.</numerusform>
<numerusform>Se cumplen {count:,} de las {total:,} metas.</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>{count:,} targets were first lowered to what is available.</source>
<extracomment>For one: {count:,} target was first lowered to what is available.</extracomment>
<translation>
<numerusform>Antes se rebajó {count:,} meta a lo disponible.</numerusform>
<numerusform>Antes se rebajaron {count:,} metas a lo disponible.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>The limit is {parcels}.</source>
<translation>El límite es de {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>The budget is {cost}.</source>
<translation>El presupuesto es de {cost}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>What is locked in comes on top of that.</source>
<translation>Lo fijado se suma aparte.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>What is locked in counts toward that.</source>
<translation>Lo fijado cuenta dentro de ese límite.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>The limit on {name} is {asked}.</source>
<translation>El límite de {name} es {asked}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>More limits follow this sheet.</source>
<translation>Hay más límites tras esta hoja.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>{count:,} parcels are locked out.</source>
<extracomment>For one: {count:,} parcel is locked out.</extracomment>
<translation>
<numerusform>Hay {count:,} parcela excluida.</numerusform>
<numerusform>Hay {count:,} parcelas excluidas.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>The regions have shares of their own to keep to.</source>
<translation>Las regiones tienen sus propias cuotas que respetar.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>Of each region, {share} is to be protected.</source>
<translation>De cada región debe protegerse {share}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>The reserve may have at most {patches}.</source>
<translation>La reserva puede tener como máximo {patches}.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>At most {count:,} patches may be new.</source>
<extracomment>For one: At most {count:,} patch may be new.</extracomment>
<translation>
<numerusform>Puede haber como máximo {count:,} fragmento nuevo.</numerusform>
<numerusform>Puede haber como máximo {count:,} fragmentos nuevos.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>A patch must have an area of {area:n} or more.</source>
<translation>Un fragmento debe tener un área de {area:n} o más.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/request.py" />
<source>Boundary counts against a plan, with a weight of {weight:n}.</source>
<translation>El borde penaliza el plan, con un peso de {weight:n}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan is one that the search was given to start from.</source>
<translation>El mejor plan es uno que se dio a la búsqueda como punto de partida.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan followed from simplifying the problem.</source>
<translation>El mejor plan resultó de simplificar el problema.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan was found by taking the best value next.</source>
<translation>El mejor plan se encontró tomando cada vez lo más rentable.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan was found by rounding the linear relaxation.</source>
<translation>El mejor plan se encontró redondeando la relajación lineal.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan was improvised from the harmony memory.</source>
<translation>El mejor plan se improvisó a partir de la memoria armónica.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan was found by merging plans from the harmony memory.</source>
<translation>El mejor plan se encontró combinando planes de la memoria armónica.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan was found by a large neighbourhood search.</source>
<translation>El mejor plan se encontró con una búsqueda en vecindarios grandes.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan was found by reworking a window of the map.</source>
<translation>El mejor plan se encontró rehaciendo una ventana del mapa.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan was found by annealing.</source>
<translation>El mejor plan se encontró por recocido simulado.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan was found by branch and bound.</source>
<translation>El mejor plan se encontró por ramificación y acotación.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan was found by listing the candidates.</source>
<translation>El mejor plan se encontró enumerando los candidatos.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The best plan was found by swapping parcels.</source>
<translation>El mejor plan se encontró intercambiando parcelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The search stopped once the answer was proven.</source>
<translation>La búsqueda se detuvo al quedar demostrada la respuesta.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The search stopped when it could find nothing better.</source>
<translation>La búsqueda se detuvo al no encontrar nada mejor.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>The search stopped at its last iteration.</source>
<translation>La búsqueda se detuvo en su última iteración.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/searches.py" />
<source>That was at iteration {iteration:,}.</source>
<translation>Fue en la iteración {iteration:,}.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/terms.py" />
<source>{count:n} percentage points</source>
<extracomment>For one: {count:n} percentage point</extracomment>
<translation>
<numerusform>{count:n} punto porcentual</numerusform>
<numerusform>{count:n} puntos porcentuales</numerusform>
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
<translation>La preferencia no logró nada: se conservó el mejor plan encontrado sin ella.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/trade_offs.py" />
<source>The price is {loss}.</source>
<translation>El precio es de {loss}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/trade_offs.py" />
<source>Nothing was given up for it.</source>
<translation>No se renunció a nada por ello.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/trade_offs.py" />
<source>No better plan was found without the patch rules.</source>
<translation>No se encontró un plan mejor sin las reglas de fragmentos.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/trade_offs.py" />
<source>The price of the patch rules is {loss}, against the best plan found without them, which has {patches}.</source>
<translation>El precio de las reglas de fragmentos es de {loss}, frente al mejor plan encontrado sin ellas, que tiene {patches}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/uncertainty.py" />
<source>The data are chances, and a species is counted as covered from a chance of a half.</source>
<translation>Los datos son probabilidades, y una especie cuenta como cubierta a partir de una probabilidad del 50%.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/uncertainty.py" />
<source>The target is a chance of {percent:.10g}% that {each} is present.</source>
<translation>La meta es una probabilidad del {percent:.10g}% de que {each} esté presente.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/uncertainty.py" />
<source>Parcels are taken as independent.</source>
<translation>Las parcelas se consideran independientes.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/uncertainty.py" />
<source>It must hold in each of {count:,} futures.</source>
<extracomment>For one: The data are of {count:,} future.</extracomment>
<translation>
<numerusform>Los datos son de {count:,} futuro.</numerusform>
<numerusform>Debe cumplirse en cada uno de los {count:,} futuros.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/uncertainty.py" />
<source>A percent is of the range in that same future, so less is asked for where a range shrinks.</source>
<translation>Un porcentaje se refiere a la distribución en ese mismo futuro, así que se pide menos cuando una distribución se reduce.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/uncertainty.py" />
<source>A percent is of the range in {baseline}, so as much is asked for where a range shrinks, or all that is left of it.</source>
<translation>Un porcentaje se refiere a la distribución en {baseline}, así que cuando una distribución se reduce se pide lo mismo, o todo lo que quede de ella.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/uncertainty.py" />
<source>The best plan found for {baseline} alone misses {missed:,} of the {total:,} targets in the other futures.</source>
<translation>El mejor plan encontrado solo para {baseline} incumple {missed:,} de las {total:,} metas en los demás futuros.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/uncertainty.py" />
<source>Planning for every future costs nothing more.</source>
<translation>Planificar para todos los futuros no cuesta nada más.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/uncertainty.py" />
<source>The price of planning for every future is {loss}.</source>
<translation>El precio de planificar para todos los futuros es de {loss}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/zonings.py" />
<source>The zoning costs {cost} and covers {covered}. Parcels: {zones}.</source>
<translation>La zonificación cuesta {cost} y cubre {covered}. Parcelas: {zones}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/zonings.py" />
<source>{count:,} in {zone}</source>
<translation>{count:,} en {zone}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/zonings.py" />
<source>Its boundaries, each times its multiplier, come to {length}.</source>
<translation>Sus bordes, cada uno por su multiplicador, suman {length}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/zonings.py" />
<source>Its boundaries come to {length}.</source>
<translation>Sus bordes suman {length}.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/zonings.py" />
<source>{count:,} targets must be met within zones.</source>
<extracomment>For one: {count:,} target must be met within a zone.</extracomment>
<translation>
<numerusform>{count:,} meta debe cumplirse dentro de una zona.</numerusform>
<numerusform>{count:,} metas deben cumplirse dentro de zonas.</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/sentences/zonings.py" />
<source>{count:,} targets within zones are missed.</source>
<extracomment>For one: {count:,} target within a zone is missed.</extracomment>
<translation>
<numerusform>Se incumple {count:,} meta dentro de una zona.</numerusform>
<numerusform>Se incumplen {count:,} metas dentro de zonas.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/zonings.py" />
<source>These parcels have a zone that their locks forbid: {parcels}.</source>
<translation>Estas parcelas tienen una zona que sus bloqueos prohíben: {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/sentences/zonings.py" />
<source>The zoning does not keep {rules}.</source>
<translation>La zonificación no respeta {rules}.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/tables.py" />
<source>There are none.</source>
<translation>No hay.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/tables.py" />
<source>These are the first {shown:,} of {total:,}. The tool's other outputs can list them all.</source>
<translation>Se muestran las primeras {shown:,} filas de {total:,}. Las demás salidas de la herramienta pueden enumerarlas todas.</translation>
</message>
<message>
<location filename="../hs_algorithm/report/tables.py" />
<source>The list of {count:,}</source>
<translation>La lista de {count:,}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/tables.py" />
<source>{percent:.1f}%</source>
<translation>{percent:.1f}%</translation>
</message>
<message>
<location filename="../hs_algorithm/report/tables.py" />
<source>Parcels protected</source>
<translation>Parcelas protegidas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/tables.py" />
<source>Parcels in all</source>
<translation>Parcelas en total</translation>
</message>
<message>
<location filename="../hs_algorithm/report/tables.py" />
<source>Parcels in another zone</source>
<translation>Parcelas en otra zona</translation>
</message>
<message>
<location filename="../hs_algorithm/report/tables.py" />
<source>Parcels left out</source>
<translation>Parcelas que salen</translation>
</message>
<message>
<location filename="../hs_algorithm/report/tables.py" />
<source>Parcels taken</source>
<translation>Parcelas que entran</translation>
</message>
<message>
<location filename="../hs_algorithm/report/tables.py" />
<source>Leave out</source>
<translation>Quitar</translation>
</message>
<message>
<location filename="../hs_algorithm/report/tables.py" />
<source>Take</source>
<translation>Añadir</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>Log-linear (Rodrigues et al. 2004)</source>
<translation>Log-lineal (Rodrigues et al. 2004)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>Small range (km²)</source>
<translation>Distribución pequeña (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>Large range (km²)</source>
<translation>Distribución grande (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>Of a small one (%)</source>
<translation>De una pequeña (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>Of a large one (%)</source>
<translation>De una grande (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>A floor and a share (Jung et al. 2021)</source>
<translation>Un mínimo y una proporción (Jung et al. 2021)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>At least (km²)</source>
<translation>Al menos (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>Share (%)</source>
<translation>Proporción (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>At most (km²)</source>
<translation>Como máximo (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>Two classes (Watson et al. 2010)</source>
<translation>Dos clases (Watson et al. 2010)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>Of a small one (km²)</source>
<translation>De una pequeña (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>Of the others (%)</source>
<translation>De las demás (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/report/target_rules.py" />
<source>By the species table's Red List status</source>
<translation>Según la categoría de Lista Roja de la tabla de especies</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/wording.py" />
<source>{count:n} species</source>
<extracomment>For one: {count:n} species</extracomment>
<translation>
<numerusform>{count:n} especie</numerusform>
<numerusform>{count:n} especies</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/wording.py" />
<source>{count:n} habitats</source>
<extracomment>For one: {count:n} habitat</extracomment>
<translation>
<numerusform>{count:n} hábitat</numerusform>
<numerusform>{count:n} hábitats</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/wording.py" />
<source>{count:n} features</source>
<extracomment>For one: {count:n} feature</extracomment>
<translation>
<numerusform>{count:n} elemento</numerusform>
<numerusform>{count:n} elementos</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>all {count:,} species</source>
<translation>las {count:,} especies</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>all {count:,} habitats</source>
<translation>los {count:,} hábitats</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>all {count:,} features</source>
<translation>los {count:,} elementos</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>{some:,} of {all}</source>
<translation>{some:,} de {all}</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>each species</source>
<translation>cada especie</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>each habitat</source>
<translation>cada hábitat</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>each feature</source>
<translation>cada elemento</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Habitat</source>
<translation>Hábitat</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Feature</source>
<translation>Elemento</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Species covered</source>
<translation>Especies cubiertas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Habitats covered</source>
<translation>Hábitats cubiertos</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Features covered</source>
<translation>Elementos cubiertos</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Species missed</source>
<translation>Especies sin cubrir</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Habitats missed</source>
<translation>Hábitats sin cubrir</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Features missed</source>
<translation>Elementos sin cubrir</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Species held</source>
<translation>Especies incluidas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Habitats held</source>
<translation>Hábitats incluidos</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Features held</source>
<translation>Elementos incluidos</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Species lost</source>
<translation>Especies perdidas</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Habitats lost</source>
<translation>Hábitats perdidos</translation>
</message>
<message>
<location filename="../hs_algorithm/report/wording.py" />
<source>Features lost</source>
<translation>Elementos perdidos</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/wording.py" />
<source>{count:n} parcels</source>
<extracomment>For one: {count:n} parcel</extracomment>
<translation>
<numerusform>{count:n} parcela</numerusform>
<numerusform>{count:n} parcelas</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/report/wording.py" />
<source>{count:,} patches</source>
<extracomment>For one: {count:,} patch</extracomment>
<translation>
<numerusform>{count:,} fragmento</numerusform>
<numerusform>{count:,} fragmentos</numerusform>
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
<translation>{low} a {high}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/assessment.py" />
<source>There is no comparison with as many parcels.</source>
<translation>No hay comparación con igual número de parcelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/assessment.py" />
<source>There is no comparison with the same money.</source>
<translation>No hay comparación con el mismo dinero.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/assessment.py" />
<source>No cheapest plan that meets as much was found.</source>
<translation>No se encontró el plan más barato que cumple lo mismo.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/buyer.py" />
<source>What it would hold breaks these: {rules}. Change the plan or the budgets, or loosen those rules.</source>
<translation>Lo que incluiría incumple lo siguiente: {rules}. Cambie el plan o los presupuestos, o relaje esas reglas.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/buyer.py" />
<source>The last stage can't keep the rules. {reason}</source>
<translation>La última etapa no puede respetar las reglas. {reason}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/buyer.py" />
<source>Stage {stage} can't keep the rules. {reason}</source>
<translation>La etapa {stage} no puede respetar las reglas. {reason}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/curve.py" />
<source>The curve would have {steps:,} steps. Use {most:,} or fewer.</source>
<translation>La curva tendría {steps:,} pasos. Use {most:,} o menos.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/curve.py" />
<source>The time limit left no time for this step.</source>
<translation>El límite de tiempo no dejó tiempo para este paso.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/curve.py" />
<source>A curve by budget needs costs. Give each parcel a cost.</source>
<translation>Una curva por presupuesto necesita costos. Dé un costo a cada parcela.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/curve.py" />
<source>The locked-in parcels alone exceed the limit {limit:,.15g}. Start the curve at {least:,.15g} or above.</source>
<translation>Las parcelas fijadas ya superan por sí solas el límite de {limit:,.15g}. Empiece la curva en {least:,.15g} o más.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/irreplaceability.py" />
<source>The plan does not hold {parcels}. Choose one of its own.</source>
<translation>El plan no incluye {parcels}. Elija una de las suyas.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/irreplaceability.py" />
<source>The plan holds locked-out parcels: {parcels}. Unlock them, or leave them out.</source>
<translation>El plan incluye parcelas excluidas: {parcels}. Desbloquéelas o quítelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/irreplaceability.py" />
<source>The plan does not keep {rules}. Change the plan, or loosen what it breaks.</source>
<translation>El plan no respeta {rules}. Cambie el plan o relaje lo que incumple.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/irreplaceability.py" />
<source>The plan does not cover every species. Add parcels, or give a limit to work within.</source>
<translation>El plan no cubre todas las especies. Añada parcelas o indique un límite dentro del cual trabajar.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/priorities.py" />
<source>An order of purchase follows targets, so it can't be combined with a phylogeny, or with probabilities that have no confidence. Leave the tree out, or give a confidence.</source>
<translation>Un orden de compra sigue metas, así que no se puede combinar con una filogenia ni con probabilidades sin confianza. Quite el árbol o indique una confianza.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/analysis/ranking.py" />
<source>Every species has a weight of 0. Give at least one a weight above 0.</source>
<translation>Todas las especies tienen peso 0. Dé al menos a una un peso mayor que 0.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>No selection can keep every rule. {cause}</source>
<translation>Ninguna selección puede respetar todas las reglas. {cause}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>No selection that keeps every rule was found in the time allowed, though one may exist.</source>
<translation>En el tiempo permitido no se encontró ninguna selección que respete todas las reglas, aunque puede existir.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>No selection that keeps every rule was found before the run was cancelled, though one may exist.</source>
<translation>Antes de cancelarse la ejecución no se encontró ninguna selección que respete todas las reglas, aunque puede existir.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>No selection that keeps every rule was found, though one may exist.</source>
<translation>No se encontró ninguna selección que respete todas las reglas, aunque puede existir.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>the targets</source>
<translation>las metas</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>In the way: {rules}. Loosen one of these, or allow more time or another seed.</source>
<translation>Lo que lo impide: {rules}. Relaje una de estas reglas, o permita más tiempo u otra semilla.</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/solver/conflict.py" />
<source>No selection can keep every rule. These rules can't be kept together, given the locks: {rules}. {figure}Loosen one of them, or change the locks.</source>
<extracomment>For one: No selection can keep every rule. This rule can't be kept, given the locks: {rules}. {figure}Loosen the rule, or change the locks.</extracomment>
<translation>
<numerusform>Ninguna selección puede respetar todas las reglas. Con los bloqueos dados, no se puede respetar esta: {rules}. {figure}Relaje la regla o cambie los bloqueos.</numerusform>
<numerusform>Ninguna selección puede respetar todas las reglas. Con los bloqueos dados, estas no se pueden respetar a la vez: {rules}. {figure}Relaje una de ellas o cambie los bloqueos.</numerusform>
</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/solver/conflict.py" />
<source>No selection can keep every rule. These rules can't be kept together: {rules}. {figure}Loosen one of them.</source>
<extracomment>For one: No selection can keep every rule. This rule can't be kept: {rules}. {figure}Loosen the rule.</extracomment>
<translation>
<numerusform>Ninguna selección puede respetar todas las reglas. No se puede respetar esta: {rules}. {figure}Relaje la regla.</numerusform>
<numerusform>Ninguna selección puede respetar todas las reglas. Estas no se pueden respetar a la vez: {rules}. {figure}Relaje una de ellas.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>the target of {target:,.6g} for {species}</source>
<translation>la meta de {target:,.6g} para {species}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>the confidence for {species}</source>
<translation>la confianza para {species}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>With the others kept, the first would have to allow at least {figure}.</source>
<translation>Respetando las demás, la primera tendría que permitir al menos {figure}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>With the others kept, the first can ask for at most {figure}.</source>
<translation>Respetando las demás, la primera puede pedir como máximo {figure}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>It can ask for at most {figure}.</source>
<translation>Puede pedir como máximo {figure}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>The locked-in parcels alone take {figure}.</source>
<translation>Las parcelas fijadas ya suponen por sí solas {figure}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/conflict.py" />
<source>It would have to allow at least {figure}.</source>
<translation>Tendría que permitir al menos {figure}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/methods/exact.py" />
<source>The method 'exact' needs scipy 1.9 or later, which this Python lacks. Install it with 'python -m pip install scipy' (on Windows, in the OSGeo4W Shell), or use the default method.</source>
<translation>El método 'exact' necesita scipy 1.9 o posterior, que este Python no tiene. Instálelo con 'python -m pip install scipy' (en Windows, en OSGeo4W Shell) o use el método predeterminado.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/numbers.py" />
<source>{name} is {given}. Use a whole number, {least} or more.</source>
<translation>{name}: el valor es {given}. Use un número entero, {least} o mayor.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>The locked-in parcels lie on {islands:,} separate islands, which no parcels can link. One on each island: {parcels}. Raise the limit on patches from {most:,} to {needed:,}, or don't lock in the parcels on some of the islands.</source>
<translation>Las parcelas fijadas están en {islands:,} islas separadas, que ninguna parcela puede unir. Una de cada isla: {parcels}. Suba el límite de fragmentos de {most:,} a {needed:,}, o no fije las parcelas de algunas islas.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>Locked-out land cuts the reserve at parcel {parcel} off from the one at parcel {other}. The locked-out parcels in the way include {parcels}. Raise the limit on patches from {most:,} to {needed:,}, or open a way through.</source>
<translation>El terreno excluido separa la reserva de la parcela {parcel} de la de la parcela {other}. Entre las parcelas excluidas que se interponen están {parcels}. Suba el límite de fragmentos de {most:,} a {needed:,}, o abra un paso.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>The target for {species} can't be met without land that lies in pieces smaller than the least patch size of {size:,.10g}{unit}: parcels {parcels}. Lower that size to {smallest:,f}{unit}, lock those parcels in, or lower the target.</source>
<translation>La meta de {species} no se puede cumplir sin terreno que está en partes menores que el tamaño mínimo de fragmento, {size:,.10g}{unit}: parcelas {parcels}. Reduzca ese tamaño a {smallest:,f}{unit}, fije esas parcelas o rebaje la meta.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>With a limit of 0 on new patches, only locked-in parcels can be extended, and there are none. Lock in the existing reserves, or allow a new patch.</source>
<translation>Con un límite de 0 fragmentos nuevos solo se pueden ampliar las parcelas fijadas, y no hay ninguna. Fije las reservas existentes o permita un fragmento nuevo.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>Raise the limit on new patches from {most:,} to at least {needed:,}, or lower those targets.</source>
<translation>Suba el límite de fragmentos nuevos de {most:,} a por lo menos {needed:,}, o rebaje esas metas.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>Raise the limit on patches from {most:,} to at least {needed:,}, or lower those targets.</source>
<translation>Suba el límite de fragmentos de {most:,} a por lo menos {needed:,}, o rebaje esas metas.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>{species} (parcel {parcel})</source>
<translation>{species} (parcela {parcel})</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>Some targets need land that no parcels can link to the rest of the plan: {places}.</source>
<translation>Algunas metas necesitan terreno que ninguna parcela puede unir al resto del plan: {places}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>That takes {amount:,.7g} by the best way found, through parcels {parcels}.</source>
<translation>Eso requiere {amount:,.7g} por el mejor camino encontrado, a través de las parcelas {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>No way takes less than {amount:,.7g}.</source>
<translation>Ningún camino requiere menos de {amount:,.7g}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>Raise that limit, or allow more patches.</source>
<translation>Suba ese límite o permita más fragmentos.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>The limit on parcels of {most:,} is too low to link the reserves.</source>
<translation>El límite de {most:,} parcelas es demasiado bajo para unir las reservas.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>The limit on parcels of {most:,} is perhaps too low to link the reserves.</source>
<translation>El límite de {most:,} parcelas quizá sea demasiado bajo para unir las reservas.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>The budget of {budget:,.15g} is too low to link the reserves.</source>
<translation>El presupuesto de {budget:,.15g} es demasiado bajo para unir las reservas.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/obstacles.py" />
<source>The budget of {budget:,.15g} is perhaps too low to link the reserves.</source>
<translation>El presupuesto de {budget:,.15g} quizá sea demasiado bajo para unir las reservas.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/boundaries.py" />
<source>The boundaries have {pairs:,} pairs, and the limit is {most:,}. Use larger parcels, or leave out the weakest links.</source>
<translation>Los bordes tienen {pairs:,} pares y el límite es {most:,}. Use parcelas más grandes u omita los enlaces más débiles.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/boundaries.py" />
<source>These pairs of parcels have a boundary that is negative or not a number: {pairs}. Give each a length of zero or more.</source>
<translation>Estos pares de parcelas tienen un borde negativo o no numérico: {pairs}. Dé a cada uno una longitud de cero o más.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/boundaries.py" />
<source>{pair} ({one:.12g} and {other:.12g})</source>
<translation>{pair} ({one:.12g} y {other:.12g})</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/boundaries.py" />
<source>Give each pair one length.</source>
<translation>Dé una sola longitud a cada par.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/boundaries.py" />
<source>Give each pair one length, or say that the boundaries are directed.</source>
<translation>Dé una sola longitud a cada par, o indique que los bordes tienen dirección.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/boundaries.py" />
<source>These pairs of parcels are given two different boundaries: {pairs}. {remedy}</source>
<translation>Estos pares de parcelas tienen dos bordes distintos: {pairs}. {remedy}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/boundaries.py" />
<source>{one} with {other}</source>
<translation>{one} con {other}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/chances.py" />
<source>The confidence is {given}. Use a chance above 0 and up to 1, such as 0.95 for 95%.</source>
<translation>La confianza es {given}. Use una probabilidad mayor que 0 y hasta 1, como 0,95 para el 95%.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/chances.py" />
<source>Species {species} has more than one record in parcel {parcel}, and probabilities can't be added. Keep one record for each species in each parcel.</source>
<translation>La especie {species} tiene más de un registro en la parcela {parcel}, y las probabilidades no se pueden sumar. Deje un registro por especie en cada parcela.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/chances.py" />
<source>Species {species} has {given:.10g} in parcel {parcel}, but a probability is from 0 to 1. If the scale is 0 to {scale:n}, divide the values by {scale:n}.</source>
<translation>La especie {species} tiene {given:.10g} en la parcela {parcel}, pero una probabilidad va de 0 a 1. Si la escala es de 0 a {scale:n}, divida los valores entre {scale:n}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/chances.py" />
<source>These species can't reach the confidence even with every available parcel: {species}. Lower the confidence, or ask for targets to be lowered, which leaves these species out.</source>
<translation>Estas especies no alcanzan la confianza ni con todas las parcelas disponibles: {species}. Reduzca la confianza, o pida que se rebajen las metas, lo que deja fuera estas especies.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/chances.py" />
<source>These species can't reach the confidence even with every available parcel, so no plan covers them: {species}.</source>
<translation>Estas especies no alcanzan la confianza ni con todas las parcelas disponibles, así que ningún plan las cubre: {species}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>{name} is {given}. Use a number, zero or more.</source>
<translation>{name}: el valor es {given}. Use un número, cero o mayor.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>{name} {given} is unknown. Use {others} or {last}.</source>
<translation>{name}: no se reconoce {given}. Use {others} o {last}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>The least patch size</source>
<translation>El tamaño mínimo de fragmento</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>Give the {name} as a dictionary with an entry for each parcel.</source>
<translation>Indique {name} como un diccionario con una entrada por parcela.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>Build the boundaries with Boundaries.from_records.</source>
<translation>Construya los bordes con Boundaries.from_records.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>Give parcels as a list of labels, such as [{given}].</source>
<translation>Indique las parcelas como una lista de etiquetas, por ejemplo [{given}].</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>Give parcels as a list of their labels, not as a yes or no for each parcel.</source>
<translation>Indique las parcelas como una lista de sus etiquetas, no como un sí o un no por parcela.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>The allowance has no effect, because nothing is preferred. Say what to prefer.</source>
<translation>El margen no tiene efecto porque no se prefiere nada. Indique qué prefiere.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>The allowance is {given:g}, which is {given:.0%}. For {given:g}%, give {meant:g}.</source>
<translation>El margen es {given:g}, es decir, el {given:.0%}. Para el {given:g}%, indique {meant:g}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>The costs, locks or boundaries name parcels {parcels}, which the occurrences label with another type. Use text in both, or numbers in both.</source>
<translation>Los costos, bloqueos o bordes nombran las parcelas {parcels}, que en las presencias tienen etiquetas de otro tipo. Use texto en ambos casos, o números en ambos.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These parcels have a cost that is negative or not a number: {parcels}. Give each a cost of zero or more.</source>
<translation>Estas parcelas tienen un costo negativo o no numérico: {parcels}. Dé a cada una un costo de cero o más.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These parcels have an area that is negative or not a number: {parcels}. Give each an area of zero or more.</source>
<translation>Estas parcelas tienen un área negativa o no numérica: {parcels}. Dé a cada una un área de cero o más.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These parcels have a benefit that is not a number: {parcels}. Give each a number.</source>
<translation>Estas parcelas tienen un beneficio no numérico: {parcels}. Dé un número a cada una.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>The benefits name parcels that the problem does not have: {parcels}. Use the parcels' own labels.</source>
<translation>Los beneficios nombran parcelas que el problema no tiene: {parcels}. Use las etiquetas de las propias parcelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These parcels have no cost (NULL): {names}. Give each a cost of zero or more.</source>
<translation>Estas parcelas no tienen costo (NULL): {names}. Dé a cada una un costo de cero o más.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These parcels have no area (NULL): {names}. Give each an area of zero or more.</source>
<translation>Estas parcelas no tienen área (NULL): {names}. Dé a cada una un área de cero o más.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These parcels are both locked in and locked out: {parcels}. Remove one lock from each.</source>
<translation>Estas parcelas están a la vez fijadas y excluidas: {parcels}. Quite un bloqueo a cada una.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>Every parcel is locked out, so none can be selected. Check the locks.</source>
<translation>Todas las parcelas están excluidas, así que no se puede seleccionar ninguna. Revise los bloqueos.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>Raise the limit, unlock some, or let locked-in parcels come on top of the limits: turn off LOCKED_IN_COUNTS (in Python, locked_in_counts).</source>
<translation>Suba el límite, desbloquee algunas o deje que las parcelas fijadas se sumen aparte de los límites: desactive LOCKED_IN_COUNTS (en Python, locked_in_counts).</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>{count:,} parcels are locked in ({parcels}), but at most {most:,} may be selected. {remedy}</source>
<extracomment>For one: {count:,} parcel is locked in ({parcels}), but at most {most:,} may be selected. {remedy}</extracomment>
<translation>
<numerusform>Hay {count:,} parcela fijada ({parcels}), pero se pueden seleccionar como máximo {most:,}. {remedy}</numerusform>
<numerusform>Hay {count:,} parcelas fijadas ({parcels}), pero se pueden seleccionar como máximo {most:,}. {remedy}</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>The locked-in parcels ({parcels}) cost {cost}, but the budget is {budget:,.15g}. {remedy}</source>
<translation>Las parcelas fijadas ({parcels}) cuestan {cost}, pero el presupuesto es de {budget:,.15g}. {remedy}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>weight</source>
<translation>peso</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>target</source>
<translation>meta</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>target unit</source>
<translation>unidad de la meta</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>The target unit {given} is unknown. Use one of: {known}.</source>
<translation>La unidad de meta {given} es desconocida. Use una de estas: {known}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These species have a target above 100 percent: {species}. Use 0 to 100.</source>
<translation>Estas especies tienen una meta superior al 100 por ciento: {species}. Use de 0 a 100.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These species have a target under one percent: {species}. If {given:g} is a proportion, as in Marxan, give {meant:g}.</source>
<translation>Estas especies tienen una meta inferior al uno por ciento: {species}. Si {given:g} es una proporción, como en Marxan, indique {meant:g}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These species have a target in parcels that is not whole, so it is rounded up: {species}. If an amount or a percentage was meant, change the unit.</source>
<translation>Estas especies tienen una meta en parcelas que no es entera, así que se redondea hacia arriba: {species}. Si se trataba de una cantidad o un porcentaje, cambie la unidad.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>No species occurs in any parcel. Check that the amounts are above zero.</source>
<translation>Ninguna especie está presente en ninguna parcela. Compruebe que las cantidades son mayores que cero.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These species are found in no parcel, and are not counted in the total: {species}.</source>
<translation>Estas especies no están en ninguna parcela y no cuentan en el total: {species}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These species live only in locked-out parcels, so they can't be covered: {species}. Unlock a parcel that holds each, or ask for targets to be lowered to what is available.</source>
<translation>Estas especies solo viven en parcelas excluidas, así que no se pueden cubrir: {species}. Desbloquee una parcela que albergue cada una, o pida que las metas se rebajen a lo disponible.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These species live only in locked-out parcels, so they can't be covered: {species}. Unlock a parcel that holds each.</source>
<translation>Estas especies solo viven en parcelas excluidas, así que no se pueden cubrir: {species}. Desbloquee una parcela que albergue cada una.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These targets were lowered to what is available: {targets}.</source>
<translation>Estas metas se rebajaron a lo disponible: {targets}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These targets are out of reach even with every available parcel: {targets}. Change them, or ask for targets to be lowered to what is available.</source>
<translation>Estas metas son inalcanzables incluso con todas las parcelas disponibles: {targets}. Cámbielas o pida que las metas se rebajen a lo disponible.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>{name} (needs {needs}, has {has})</source>
<translation>{name} (necesita {needs}, tiene {has})</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>The {setting} is {given}. Use a number, zero or more, or a dictionary by species.</source>
<translation>El valor de {setting} es {given}. Use un número, cero o mayor, o un diccionario por especie.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These species have a {setting} that is negative or not a number: {species}. Use zero or more.</source>
<translation>Estas especies tienen un valor de {setting} negativo o no numérico: {species}. Use cero o más.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/checks.py" />
<source>These names have a {setting} but match no species: {names}. Correct their spelling, or remove them.</source>
<translation>Estos nombres tienen un valor de {setting}, pero no coinciden con ninguna especie: {names}. Corrija su escritura o elimínelos.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/choices.py" />
<source>A quota names zones, but the problem has none. Give the problem its zones.</source>
<translation>Una cuota nombra zonas, pero el problema no tiene ninguna. Indique las zonas del problema.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>A minimum set has no limit on parcels or money. Leave both limits out.</source>
<translation>Un conjunto mínimo no tiene límite de parcelas ni de dinero. Quite ambos límites.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>Patch rules don't apply to zones. Gather the zones with a boundary weight instead.</source>
<translation>Las reglas de fragmentos no se aplican a las zonas. Agrupe las zonas con un peso del borde.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>Probabilities take no targets. Leave the targets out: a confidence takes their place.</source>
<translation>Las probabilidades no admiten metas. Quite las metas: una confianza ocupa su lugar.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>With futures, or an aim other than the most species, probabilities need a confidence: the chance at which a species is covered, such as 0.95.</source>
<translation>Con futuros, o con un objetivo distinto del máximo de especies, las probabilidades necesitan una confianza: la probabilidad con la que una especie se considera cubierta, como 0,95.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>A phylogeny takes no targets or weights: a branch counts for its length, wherever a species under it is present. Leave out the tree, or those.</source>
<translation>Una filogenia no admite metas ni pesos: una rama cuenta por su longitud siempre que esté presente alguna de sus especies. Quite el árbol, o las metas y los pesos.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>A phylogeny takes no futures. Plan for one future, and evaluate that plan in the others.</source>
<translation>Una filogenia no admite futuros. Planifique para un futuro y evalúe ese plan en los demás.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>A confidence needs probabilities. Turn them on, or leave the confidence out.</source>
<translation>Una confianza necesita probabilidades. Actívelas o quite la confianza.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>A baseline needs futures. Give each occurrence its future, or leave the baseline out.</source>
<translation>Una línea base necesita futuros. Indique el futuro de cada presencia o quite la línea base.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>A budget needs costs. Give each parcel a cost, or limit their number instead.</source>
<translation>Un presupuesto necesita costos. Dé un costo a cada parcela o limite su número.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>Multipliers between zones need the zones. Give them, or leave the multipliers out.</source>
<translation>Los multiplicadores entre zonas necesitan las zonas. Indíquelas o quite los multiplicadores.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>A boundary weight, a patch rule or a preference for compact reserves needs boundaries. Say which parcels are neighbours, or leave that option out.</source>
<translation>Un peso del borde, una regla de fragmentos o la preferencia por reservas compactas necesita bordes. Indique qué parcelas son vecinas o quite esa opción.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>Staying close to the previous plan needs that plan. Give its parcels.</source>
<translation>Para mantenerse cerca del plan anterior hace falta ese plan. Indique sus parcelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/combinations.py" />
<source>Preferring the greatest benefit needs benefits. Give a number for each parcel.</source>
<translation>Para preferir el mayor beneficio hacen falta beneficios. Indique un número por parcela.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/futures.py" />
<source>{species} in {future}</source>
<translation>{species} en {future}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/futures.py" />
<source>The baseline {given} is none of the futures. Use one of: {futures}.</source>
<translation>La línea base {given} no es ninguno de los futuros. Use uno de estos: {futures}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/futures.py" />
<source>These species have no habitat in some futures, and are judged in the others: {species}.</source>
<translation>Estas especies no tienen hábitat en algunos futuros y se evalúan en los demás: {species}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/land.py" />
<source>The problem has no parcel {parcels}. Use the parcels' own labels.</source>
<translation>El problema no tiene la parcela {parcels}. Use las etiquetas de las propias parcelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/newick.py" />
<source>The tree has over {most:,} characters. Prune it to the species of the study.</source>
<translation>El árbol tiene más de {most:,} caracteres. Pódelo para dejar las especies del estudio.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/newick.py" />
<source>The tree is in the NEXUS format, and Newick is needed. In FigTree, use File &gt; Export Trees and choose Newick. In R, use ape::write.tree(ape::read.nexus("tree.nex"), "tree.nwk").</source>
<translation>El árbol está en formato NEXUS y se necesita Newick. En FigTree, use File &gt; Export Trees y elija Newick. En R, use ape::write.tree(ape::read.nexus("tree.nex"), "tree.nwk").</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/newick.py" />
<source>The text holds more than one tree. Give one, such as their consensus.</source>
<translation>El texto contiene más de un árbol. Indique uno solo, como el de consenso.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/newick.py" />
<source>The tree ends before all its brackets are closed. Save the whole tree again.</source>
<translation>El árbol termina antes de cerrar todos sus paréntesis. Vuelva a guardar el árbol completo.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/newick.py" />
<source>The tree has over {most:,} nodes. Prune it to the species of the study.</source>
<translation>El árbol tiene más de {most:,} nodos. Pódelo para dejar las especies del estudio.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/newick.py" />
<source>The tree has a branch of length {given}. Make each length zero or more.</source>
<translation>El árbol tiene una rama de longitud {given}. Cada longitud debe ser cero o mayor.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/newick.py" />
<source>The tree can't be read at character {place:,}: {excerpt}. Give it in the Newick format, such as ((owl:1,hawk:1):2,elk:3); and put quotes around a name that has brackets, commas or colons.</source>
<translation>No se puede leer el árbol en el carácter {place:,}: {excerpt}. Use el formato Newick, como ((lechuza:1,gavilan:1):2,alce:3); y ponga entre comillas los nombres que tengan paréntesis, comas o dos puntos.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>The input has {has:,} parcels, and the limit is {most:,}.</source>
<translation>La entrada tiene {has:,} parcelas y el límite es {most:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>The input has {has:,} species, and the limit is {most:,}.</source>
<translation>La entrada tiene {has:,} especies y el límite es {most:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>The input has {has:,} occurrences, and the limit is {most:,}.</source>
<translation>La entrada tiene {has:,} presencias y el límite es {most:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>{fault} Use larger parcels, a smaller study area or fewer species.</source>
<translation>{fault} Use parcelas más grandes, un área de estudio menor o menos especies.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>The matrix needs two dimensions: a row per parcel and a column per species.</source>
<translation>La matriz necesita dos dimensiones: una fila por parcela y una columna por especie.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>The matrix has {rows} rows and {columns} columns, but there are {parcels} parcel labels and {species} species labels. Give one label for each row and each column.</source>
<translation>La matriz tiene {rows} filas y {columns} columnas, pero hay {parcels} etiquetas de parcela y {species} de especie. Dé una etiqueta a cada fila y a cada columna.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>These species have records with a future and records with none: {species}. Name the future of each of their records, such as 'present'.</source>
<translation>Estas especies tienen registros con futuro y registros sin él: {species}. Indique el futuro de cada uno de sus registros, como «presente».</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>Species {species} has the amount {amount:g} in parcel {parcel} ({count:,} amounts are like it). Amounts must be numbers, zero or more: if this one stands for 'no data', replace it with 0.</source>
<extracomment>For one: Species {species} has the amount {amount:g} in parcel {parcel}. Amounts must be numbers, zero or more: if this one stands for 'no data', replace it with 0.</extracomment>
<translation>
<numerusform>La especie {species} tiene la cantidad {amount:g} en la parcela {parcel}. Las cantidades deben ser números, cero o mayores: si esta significa «sin datos», reemplácela por 0.</numerusform>
<numerusform>La especie {species} tiene la cantidad {amount:g} en la parcela {parcel} (hay {count:,} cantidades así). Las cantidades deben ser números, cero o mayores: si esta significa «sin datos», reemplácela por 0.</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>The sequences have different lengths ({lengths}). Give each one entry per record.</source>
<translation>Las secuencias tienen longitudes distintas ({lengths}). Dé a cada una un elemento por registro.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>A parcel has no label (None or NaN). Give each parcel a name or a number.</source>
<translation>Una parcela no tiene etiqueta (None o NaN). Dé a cada parcela un nombre o un número.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>A species has no label (None or NaN). Give each species a name or a number.</source>
<translation>Una especie no tiene etiqueta (None o NaN). Dé a cada especie un nombre o un número.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>These parcel labels are used more than once: {labels}. Make them unique.</source>
<translation>Estas etiquetas de parcela se usan más de una vez: {labels}. Hágalas únicas.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>These species labels are used more than once: {labels}. Make them unique.</source>
<translation>Estas etiquetas de especie se usan más de una vez: {labels}. Hágalas únicas.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/occurrences.py" />
<source>The {name} must hold only numbers, in rows of equal length: {error}</source>
<translation>En {name} solo debe haber números, en filas de igual longitud: {error}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/phylogeny.py" />
<source>The tree has no branch lengths, so it can't measure diversity. Save it with its lengths.</source>
<translation>El árbol no tiene longitudes de rama, así que no puede medir la diversidad. Guárdelo con sus longitudes.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/phylogeny.py" />
<source>These branches of the tree have no length: {branches}. Give each a length, with a point for decimals.</source>
<translation>Estas ramas del árbol no tienen longitud: {branches}. Dé una longitud a cada una, con punto decimal.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/phylogeny.py" />
<source>one with no name</source>
<translation>una sin nombre</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/phylogeny.py" />
<source>These tips are in the tree more than once: {names}. Keep one of each.</source>
<translation>Estas puntas aparecen más de una vez en el árbol: {names}. Deje una de cada una.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/phylogeny.py" />
<source>These species are not tips of the tree: {species}. Spell them as the tree does, such as {example}; add them to it; or leave them out.</source>
<translation>Estas especies no son puntas del árbol: {species}. Escríbalas como en el árbol, por ejemplo {example}; añádalas a él; o quítelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>The number of parcels to select</source>
<translation>El número de parcelas por seleccionar</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>The budget</source>
<translation>El presupuesto</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>The objective</source>
<translation>El objetivo</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>The boundary weight</source>
<translation>El peso del borde</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>The edge factor</source>
<translation>El factor de borde exterior</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>The most patches</source>
<translation>El máximo de fragmentos</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>The most new patches</source>
<translation>El máximo de fragmentos nuevos</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>The preference</source>
<translation>La preferencia</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>The allowance</source>
<translation>El margen</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>Build the occurrences with Occurrences.from_matrix or .from_records.</source>
<translation>Construya las presencias con Occurrences.from_matrix o .from_records.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>zones can't be combined with directed boundaries. Give them without a direction.</source>
<translation>No se puede combinar zones con bordes con dirección. Indíquelos sin dirección.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/problem.py" />
<source>futures can't be combined with a contribution by parcel. Give it by species instead.</source>
<translation>No se puede combinar futures con una contribución por parcela. Indíquela por especie.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/quotas.py" />
<source>The quota {name} limits nothing. Give at_least, at_most or both.</source>
<translation>La cuota {name} no limita nada. Indique at_least, at_most o ambos.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/quotas.py" />
<source>The quota {name} asks for at least {least:,.10g} and at most {most:,.10g}. Make the least no more than the most.</source>
<translation>La cuota {name} pide al menos {least:,.10g} y como máximo {most:,.10g}. El mínimo no debe superar el máximo.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/quotas.py" />
<source>{name} (at least {least:,.10g}{unit})</source>
<translation>{name} (al menos {least:,.10g}{unit})</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/quotas.py" />
<source>{name} (at most {most:,.10g}{unit})</source>
<translation>{name} (como máximo {most:,.10g}{unit})</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/quotas.py" />
<source>{name} (at least {least:,.10g}{unit} and at most {most:,.10g}{unit})</source>
<translation>{name} (al menos {least:,.10g}{unit} y como máximo {most:,.10g}{unit})</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/quotas.py" />
<source>Give the amounts of the quota {name} as a dictionary, with parcels as its keys.</source>
<translation>Indique las cantidades de la cuota {name} como un diccionario, con las parcelas como claves.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/quotas.py" />
<source>The quota {name} has an amount that is not a number for these parcels: {parcels}. Give each a number, or leave it out.</source>
<translation>La cuota {name} tiene una cantidad no numérica en estas parcelas: {parcels}. Dé un número a cada una u omítala.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/quotas.py" />
<source>Give the zones of the quota {name} as a list of their names.</source>
<translation>Indique las zonas de la cuota {name} como una lista de sus nombres.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/quotas.py" />
<source>The quota {name} has {keyword} = {given}. Use a number, or None.</source>
<translation>La cuota {name} tiene {keyword} = {given}. Use un número o None.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/quotas.py" />
<source>Give the quotas as a list, such as [Quota('north', amounts, at_least=10)].</source>
<translation>Indique las cuotas como una lista, por ejemplo [Quota('north', amounts, at_least=10)].</translation>
</message>
<message numerus="yes">
<location filename="../hs_algorithm/solver/problem/rules.py" />
<source>the limit of {count:,} parcels</source>
<extracomment>For one: the limit of {count:,} parcel</extracomment>
<translation>
<numerusform>el límite de {count:,} parcela</numerusform>
<numerusform>el límite de {count:,} parcelas</numerusform>
</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/rules.py" />
<source>the budget of {budget:,.15g}</source>
<translation>el presupuesto de {budget:,.15g}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/rules.py" />
<source>The quota {name} names parcels that the problem does not have: {parcels}. Use the parcels' own labels.</source>
<translation>La cuota {name} nombra parcelas que el problema no tiene: {parcels}. Use las etiquetas de las propias parcelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/rules.py" />
<source>the quota {quota}</source>
<translation>la cuota {quota}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/rules.py" />
<source>the limit of {most:,} on patches</source>
<translation>el límite de fragmentos ({most:,})</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/rules.py" />
<source>the limit of {most:,} on new patches</source>
<translation>el límite de fragmentos nuevos ({most:,})</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/rules.py" />
<source>the least patch size of {size:,.10g}{unit}</source>
<translation>el tamaño mínimo de fragmento de {size:,.10g}{unit}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>A zone's name is {given}. Name each zone with text.</source>
<translation>El nombre de una zona es {given}. Nombre cada zona con texto.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>The zone {zone} has the cost {given}. Use a number, zero or more, that multiplies the parcels' costs, or give a cost for each parcel.</source>
<translation>La zona {zone} tiene el costo {given}. Use un número, cero o mayor, que multiplique los costos de las parcelas, o dé un costo por parcela.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>The contribution of the zone {zone} is not from 0 to 1 for these species: {species}. Use a part, such as 0.5 for half.</source>
<translation>La contribución de la zona {zone} no está entre 0 y 1 para estas especies: {species}. Use una fracción, como 0.5 para la mitad.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>The zone {zone} has the contribution {given}. Use a part from 0 to 1, such as 0.5 for half.</source>
<translation>La zona {zone} tiene la contribución {given}. Use una fracción de 0 a 1, como 0.5 para la mitad.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>Give the zones as a list, such as [Zone('open', 0, 0), Zone('reserve', 1, 1)].</source>
<translation>Indique las zonas como una lista, por ejemplo [Zone('open', 0, 0), Zone('reserve', 1, 1)].</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>There is only one zone. Put first a zone for what is left alone, such as 'open'.</source>
<translation>Solo hay una zona. Ponga primero una zona para lo que se deja como está, como «abierta».</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>These zone names are used more than once: {zones}. Make them unique.</source>
<translation>Estos nombres de zona se usan más de una vez: {zones}. Hágalos únicos.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>There are {has:,} zones, and the limit is {most:,}. Merge some.</source>
<translation>Hay {has:,} zonas y el límite es {most:,}. Una algunas.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>{parcels:,} parcels in {zones:,} zones make {has:,} choices, and the limit is {most:,}. Use larger parcels, a smaller study area or fewer zones.</source>
<translation>{parcels:,} parcelas en {zones:,} zonas dan {has:,} opciones y el límite es {most:,}. Use parcelas más grandes, un área de estudio menor o menos zonas.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>There is no zone {given}. Use one of: {zones}.</source>
<translation>No existe la zona {given}. Use una de estas: {zones}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>Give the zone boundaries by pairs of zones, such as {given}.</source>
<translation>Indique los bordes entre zonas por pares de zonas, como {given}.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>The zone {zone} is dearer beside itself ({own:n}) than beside {other} ({least:n}), which would scatter it. Lower the first multiplier, or raise the second.</source>
<translation>La zona {zone} es más cara junto a sí misma ({own:n}) que junto a {other} ({least:n}), lo que la dispersaría. Baje el primer multiplicador o suba el segundo.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>The boundary between {first} and {second} has the multiplier {given}. Use a number, zero or more.</source>
<translation>El borde entre {first} y {second} tiene el multiplicador {given}. Use un número, cero o mayor.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zones.py" />
<source>The boundary between {first} and {second} has two multipliers, {one:n} and {other:n}. It is the same both ways, so give one.</source>
<translation>El borde entre {first} y {second} tiene dos multiplicadores, {one:n} y {other:n}. Es el mismo en ambos sentidos, así que indique uno solo.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zoning.py" />
<source>the target of {target:,.6g} for {species} in the zone {zone}</source>
<translation>la meta de {target:,.6g} para {species} en la zona {zone}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zoning.py" />
<source>Locked-in parcels get the last zone, but {zone} protects nothing. Put the strictest zone last.</source>
<translation>Las parcelas fijadas reciben la última zona, pero {zone} no protege nada. Ponga al final la zona más estricta.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zoning.py" />
<source>These parcels are locked to more than one of the zones {zones}: {parcels}. Keep one lock on each.</source>
<translation>Estas parcelas están fijadas a más de una de las zonas {zones}: {parcels}. Deje un solo bloqueo en cada una.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zoning.py" />
<source>These parcels are both locked to a zone and barred from it ({zones}): {parcels}. Remove one lock from each.</source>
<translation>Estas parcelas están a la vez fijadas a una zona y vetadas en ella ({zones}): {parcels}. Quite un bloqueo a cada una.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zoning.py" />
<source>These parcels are barred from every zone: {parcels}. Leave each one zone.</source>
<translation>Estas parcelas están vetadas en todas las zonas: {parcels}. Deje una zona a cada una.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zoning.py" />
<source>A quota's factor for the zone {zone} is not a number for these parcels: {parcels}. Give each a number.</source>
<translation>El factor de una cuota para la zona {zone} no es un número en estas parcelas: {parcels}. Dé un número a cada una.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zoning.py" />
<source>The zone {zone} contributes to these names, which match no species: {names}. Correct their spelling, or remove them.</source>
<translation>La zona {zone} contribuye a estos nombres, que no coinciden con ninguna especie: {names}. Corrija su escritura o elimínelos.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zoning.py" />
<source>The zone {zone} would hold more than there is, which is a contribution over 1: {cases}. Give at most each parcel's own amount.</source>
<translation>La zona {zone} incluiría más de lo que hay, lo que es una contribución mayor que 1: {cases}. Indique como máximo la cantidad de cada parcela.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zoning.py" />
<source>{species} in parcel {parcel}</source>
<translation>{species} en la parcela {parcel}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/problem/zoning.py" />
<source>In the zone {zone}: {message}</source>
<translation>En la zona {zone}: {message}</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/search/settings.py" />
<source>The setting alpha is {given}. Use a number above 0.</source>
<translation>El ajuste alfa es {given}. Use un número mayor que 0.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>On a problem this large, the method 'exact' can run well past the time limit, and it can't be cancelled. Use the default method if the limit must hold.</source>
<translation>En un problema tan grande, el método 'exact' puede exceder con mucho el límite de tiempo, y no se puede cancelar. Use el método predeterminado si el límite debe respetarse.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>Nothing limits the selection. Give a number of parcels, a budget, or both.</source>
<translation>Nada limita la selección. Indique un número de parcelas, un presupuesto o ambos.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>The method '{method}' can't honour {option}. Use the default method, 'hybrid'.</source>
<translation>El método '{method}' no admite {option}. Use el método predeterminado, 'hybrid'.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>You asked for {count:,} alternatives. Ask for {most:,} or fewer.</source>
<translation>Ha pedido {count:,} alternativas. Pida {most:,} o menos.</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>a minimum set</source>
<translation>un conjunto mínimo</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>a budget</source>
<translation>un presupuesto</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>the least shortfall</source>
<translation>el menor déficit</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>the worst-off species first</source>
<translation>la prioridad de la especie peor atendida</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>a boundary weight</source>
<translation>un peso del borde</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>quotas</source>
<translation>cuotas</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>a preference</source>
<translation>una preferencia</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>zones</source>
<translation>zonas</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>the most expected species</source>
<translation>el máximo de especies esperadas</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>the most species in all futures</source>
<translation>el máximo de especies en todos los futuros</translation>
</message>
<message>
<location filename="../hs_algorithm/solver/solve.py" />
<source>patch rules</source>
<translation>reglas de fragmentos</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>1. Where are the species?</source>
<translation>1. ¿Dónde están las especies?</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>2. What should we protect?</source>
<translation>2. ¿Qué debemos proteger?</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>3. How good is a plan?</source>
<translation>3. ¿Es bueno un plan?</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>4. What does the money buy, and what first?</source>
<translation>4. ¿Qué se logra con el dinero, y qué va primero?</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>5. What about a Marxan project?</source>
<translation>5. ¿Y un proyecto de Marxan?</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>Cancelled. No result was kept.</source>
<translation>Cancelado. No se conservó ningún resultado.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>'{label}' ({key}) is {value}.</source>
<translation>«{label}» ({key}) es {value}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>Use a whole number from {least:,.15g} to {most:,.15g}.</source>
<translation>Use un número entero de {least:,.15g} a {most:,.15g}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>Use a number from {least:,.15g} to {most:,.15g}.</source>
<translation>Use un número de {least:,.15g} a {most:,.15g}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>Use a whole number.</source>
<translation>Use un número entero.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>Use a number.</source>
<translation>Use un número.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>Use a whole number, {least:,.15g} or more.</source>
<translation>Use un número entero, {least:,.15g} o mayor.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/algorithm.py" />
<source>Use a number, {least:,.15g} or more.</source>
<translation>Use un número, {least:,.15g} o mayor.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>Study area</source>
<translation>Área de estudio</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>One or more polygons, which are taken together.</source>
<translation>Uno o más polígonos, que se toman en conjunto.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>Area of a hexagon (km²)</source>
<translation>Área de un hexágono (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>1 km² is 100 hectares.</source>
<translation>1 km² son 100 hectáreas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>Sightings</source>
<translation>Avistamientos</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>A point layer, or a table with longitude and latitude.</source>
<translation>Una capa de puntos, o una tabla con longitud y latitud.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>Species field (found by name if empty)</source>
<translation>Campo de especie (se busca por nombre si se deja vacío)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>If empty: a field such as 'species', 'scientificName' or 'taxon'.</source>
<translation>Si se deja vacío: un campo como 'species', 'scientificName' o 'taxon'.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>Number of parcels to select, at most</source>
<translation>Número máximo de parcelas por seleccionar</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>The number of hexagons that the reserve may have.</source>
<translation>El número de hexágonos que puede tener la reserva.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>Richness</source>
<translation>Riqueza</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>Every parcel, with its own fields and its number of species.</source>
<translation>Todas las parcelas, con sus propios campos y su número de especies.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>Reserve</source>
<translation>Reserva</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>The best selection, with each parcel's species and how many of them depend on it.</source>
<translation>La mejor selección, con las especies de cada parcela y cuántas dependen de ella.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>Report</source>
<translation>Informe</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>One page to hand on, with the answer in plain words and a map. It needs no network.</source>
<translation>Una página para compartir, con la respuesta en palabras sencillas y un mapa. No necesita conexión.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>From sightings to a reserve</source>
<translation>De los avistamientos a una reserva</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/example_model.py" />
<source>Lays hexagons over a study area, counts the sightings in each, and selects the hexagons that together cover the most species.
To change the steps, open resources/sightings_to_reserve.model3, in the plugin's folder, in the Model Designer and save a copy.</source>
<translation>Cubre un área de estudio con hexágonos, cuenta los avistamientos de cada uno y selecciona los hexágonos que juntos cubren más especies.
Para cambiar los pasos, abra resources/sightings_to_reserve.model3, en la carpeta del complemento, con el Diseñador de modelos y guarde una copia.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>Write it for</source>
<translation>Escribirlo para</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>prioritizr's marxan_problem() needs ids from 1, and has its own name for the targets.</source>
<translation>La función marxan_problem() de prioritizr necesita id a partir de 1 y tiene su propio nombre para las metas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>A Marxan project can't be combined with futures or probabilities. Keep the rows of one future; and to export probabilities as plain amounts, choose them as 'Occurrence table: amount field' (OCCURRENCE_AMOUNT_FIELD).</source>
<translation>Un proyecto de Marxan no se puede combinar con futuros ni probabilidades. Deje las filas de un solo futuro; y para exportar las probabilidades como simples cantidades, elíjalas en «Tabla de presencias: campo de cantidad» (OCCURRENCE_AMOUNT_FIELD).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>Export a Marxan project</source>
<translation>Exportar un proyecto de Marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>Writes the parcels, costs, locks, species and targets as a project for Marxan or prioritizr: input.dat, with pu.dat, spec.dat and puvspr.dat in a folder named input.

With a boundary weight, it also writes BLM and bound.dat: from a table of boundaries, or measured from the shapes in km.

A species with no target is asked for in one parcel. Marxan's spf is set high, so that it meets the targets.</source>
<translation>Escribe las parcelas, los costos, los bloqueos, las especies y las metas como un proyecto para Marxan o prioritizr: input.dat, con pu.dat, spec.dat y puvspr.dat en una carpeta llamada input.

Con un peso del borde, escribe también BLM y bound.dat: a partir de una tabla de bordes, o medido en km sobre las geometrías.

Una especie sin meta se pide en una parcela. El spf de Marxan se pone alto para que cumpla las metas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>Project folder</source>
<translation>Carpeta del proyecto</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>An earlier export in it is replaced, unless you have changed it. No other file is.</source>
<translation>Se reemplaza una exportación anterior que haya en ella, salvo que usted la haya modificado. No se reemplaza ningún otro archivo.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>Planning unit layer</source>
<translation>Capa de unidades de planificación</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>The parcels with Marxan's id, puid, for mapping its results.</source>
<translation>Las parcelas con el id de Marxan, puid, para llevar sus resultados al mapa.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>Marxan parameter file (input.dat)</source>
<translation>Archivo de parámetros de Marxan (input.dat)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>No boundary file was written. For one, give a boundary weight, even 0.</source>
<translation>No se escribió ningún archivo de bordes. Para obtenerlo, indique un peso del borde, aunque sea 0.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>The lengths in bound.dat were measured in km, so BLM is per km.</source>
<translation>Las longitudes de bound.dat se midieron en km, así que el BLM es por km.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>Wrote {file}. Give it to marxan_problem() in R.</source>
<translation>Se escribió {file}. Páselo a marxan_problem() en R.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>Wrote {file}. Run Marxan in that folder. If it misses a target, raise spf in spec.dat.</source>
<translation>Se escribió {file}. Ejecute Marxan en esa carpeta. Si incumple una meta, suba spf en spec.dat.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>Marxan id</source>
<translation>Id de Marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/export_marxan.py" />
<source>Marxan planning units</source>
<translation>Unidades de planificación de Marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Import a Marxan project</source>
<translation>Importar un proyecto de Marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Reads a Marxan project's planning units, costs, locks, amounts, targets and boundaries.

To solve it, give the outputs to 'Meet every target at the least cost' as the parcels, the occurrence table, the targets by species and the boundaries. Choose cost as the cost field, locked_in and locked_out as the locks, and the boundary weight that the log gives.

A project of Marxan with Zones also gives the tables of zones, for 'Divide into zones'.

'Solve a Marxan project' does all that in one step.

What is not modelled here, such as clump sizes, is named in the log.</source>
<translation>Lee las unidades de planificación, los costos, los bloqueos, las cantidades, las metas y los bordes de un proyecto de Marxan.

Para resolverlo, pase las salidas a «Cumplir todas las metas al menor costo» como parcelas, tabla de presencias, metas por especie y bordes. Elija cost como campo de costo, locked_in y locked_out como bloqueos, y el peso del borde que indica el registro.

Un proyecto de Marxan with Zones da además las tablas de zonas, para «Dividir en zonas».

«Resolver un proyecto de Marxan» hace todo eso en un solo paso.

Lo que aquí no se modela, como los tamaños de agrupamiento, se indica en el registro.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>A row for each planning unit: parcel, cost, locked_in, locked_out and the layer's fields.</source>
<translation>Una fila por unidad de planificación: parcel, cost, locked_in, locked_out y los campos de la capa.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Occurrences</source>
<translation>Presencias</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>A row for each species in each parcel: parcel, species, amount and marxan_id.</source>
<translation>Una fila por cada especie en cada parcela: parcel, species, amount y marxan_id.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Targets and weights by species</source>
<translation>Metas y pesos por especie</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>A row for each species: species, target, unit and weight.</source>
<translation>Una fila por especie: species, target, unit y weight.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Boundaries</source>
<translation>Bordes</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>A row for each pair of neighbours and each outer edge: id1, id2, boundary and directed.</source>
<translation>Una fila por cada par de vecinas y cada borde exterior: id1, id2, boundary y directed.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Boundary weight (BLM)</source>
<translation>Peso del borde (BLM)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Imported {parcels:,} parcels ({locked_in:,} locked in, {locked_out:,} locked out) and {species:,} species.</source>
<translation>Se importaron {parcels:,} parcelas (fijadas: {locked_in:,}; excluidas: {locked_out:,}) y {species:,} especies.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>To price boundaries as Marxan does, use their table with a boundary weight of {weight:.15g}.</source>
<translation>Para valorar los bordes como Marxan, use su tabla con un peso del borde de {weight:.15g}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>The project has a boundary term, with the weight {weight:.15g}. To plan with it, ask for the output Boundaries (OUTPUT_BOUNDARIES).</source>
<translation>El proyecto tiene un término de borde, con el peso {weight:.15g}. Para planificar con él, pida la salida Bordes (OUTPUT_BOUNDARIES).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>The layer's own fields were left out, because the output's format holds at most {limit:,}.</source>
<translation>Se omitieron los campos propios de la capa porque el formato de salida admite como máximo {limit:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Marxan parcels</source>
<translation>Parcelas de Marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Marxan's id of the species</source>
<translation>Id de la especie en Marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Amount</source>
<translation>Cantidad</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Marxan occurrences</source>
<translation>Presencias de Marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Unit of the target</source>
<translation>Unidad de la meta</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Marxan targets</source>
<translation>Metas de Marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/import_marxan.py" />
<source>Marxan boundaries</source>
<translation>Bordes de Marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/project_files.py" />
<source>Marxan files (*.dat *.DAT);;All files (*.*)</source>
<translation>Archivos de Marxan (*.dat *.DAT);;Todos los archivos (*.*)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/project_files.py" />
<source>It names pu.dat, spec.dat and puvspr.dat, which are looked for from its own folder.</source>
<translation>Nombra pu.dat, spec.dat y puvspr.dat, que se buscan a partir de su propia carpeta.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/project_files.py" />
<source>Gives the units their shapes and its fields. Without it they are points at xloc and yloc, or a plain table.</source>
<translation>Da a las unidades su geometría y sus campos. Sin ella son puntos en xloc e yloc, o una simple tabla.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/project_files.py" />
<source>Planning unit id</source>
<translation>Id de la unidad de planificación</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/project_files.py" />
<source>The field that holds the ids of pu.dat. By default, the first of these: {names}.</source>
<translation>El campo que contiene los id de pu.dat. De forma predeterminada, el primero de estos: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/project_files.py" />
<source>{layer} has no shapes. Choose a map layer, or none.</source>
<translation>{layer} no tiene geometrías. Elija una capa de mapa, o ninguna.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>Boundary weight (instead of the project's BLM)</source>
<translation>Peso del borde (en lugar del BLM del proyecto)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>What each unit of length in the boundary file costs. 0 finds the cheapest reserve. If the project has no such file, it is per km, measured from the planning unit layer.</source>
<translation>Lo que cuesta cada unidad de longitud del archivo de bordes. Con 0 se encuentra la reserva más barata. Si el proyecto no tiene ese archivo, es por km, medido en la capa de unidades de planificación.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>Lower targets that are out of reach</source>
<translation>Rebajar las metas inalcanzables</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>Where Marxan would miss a target that can't be met, hold all that is available instead.</source>
<translation>Cuando Marxan incumpliría una meta inalcanzable, se incluye en su lugar todo lo disponible.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>Plan without the rules that are not modelled</source>
<translation>Planificar sin las reglas que no se modelan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>Otherwise a project with clump sizes, a cost threshold or the like stops the run.</source>
<translation>De lo contrario, un proyecto con tamaños de agrupamiento, un umbral de costo o algo similar detiene la ejecución.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>A boundary weight (BOUNDARY_WEIGHT)</source>
<translation>Un peso del borde (BOUNDARY_WEIGHT)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>The plan would not be the one that the project asks for. Change the project, or tick 'Plan without the rules that are not modelled' (SKIP_UNMODELLED).</source>
<translation>El plan no sería el que pide el proyecto. Cambie el proyecto o marque «Planificar sin las reglas que no se modelan» (SKIP_UNMODELLED).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>the planning unit layer (PARCELS)</source>
<translation>la capa de unidades de planificación (PARCELS)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>Solve a Marxan project</source>
<translation>Resolver un proyecto de Marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>conservation,planning,minimum set,blm,boundary,connectivity,minpatch,cluz,qmarxan,zones</source>
<translation>conservación,planificación,conjunto mínimo,blm,borde,conectividad,minpatch,cluz,qmarxan,zonas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>Finds the reserve that meets every target of a Marxan project with the least cost + BLM x boundary, and says how far from the best possible it can at most be. It takes the project's costs, locks, targets, boundary file and BLM. There is no spf to calibrate, and Marxan need not be installed.
To do without a BLM too, set the boundary weight to 0, prefer a compact reserve, and give an allowance: 0.05 spends up to 5% more on compactness. The rules on patches, such as a least area, are kept by the search itself, with no repair afterwards.
A project of Marxan with Zones gives a zoning, with its costs, locks and targets by zone.
Give the planning unit layer to get a map. A rule that is not modelled here, such as a clump size, stops the run.</source>
<translation>Encuentra la reserva que cumple todas las metas de un proyecto de Marxan con el menor costo + BLM x borde, e indica a qué distancia puede estar, como máximo, de la mejor posible. Toma los costos, los bloqueos, las metas, el archivo de bordes y el BLM del proyecto. No hay spf que calibrar y no hace falta instalar Marxan.
Para prescindir también del BLM, ponga el peso del borde en 0, prefiera una reserva compacta e indique un margen: 0,05 gasta hasta un 5% más en compacidad. Las reglas de fragmentos, como un área mínima, las respeta la propia búsqueda, sin reparación posterior.
Un proyecto de Marxan with Zones da una zonificación, con sus costos, bloqueos y metas por zona.
Indique la capa de unidades de planificación para obtener un mapa. Una regla que aquí no se modela, como un tamaño de agrupamiento, detiene la ejecución.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>Folder for results in Marxan's format</source>
<translation>Carpeta para los resultados en formato de Marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>Gets _best and _ssoln, as .txt for CLUZ and as .csv for QMarxan. Results that Marxan wrote are never replaced.</source>
<translation>Recibe _best y _ssoln, como .txt para CLUZ y como .csv para QMarxan. Los resultados que escribió Marxan nunca se reemplazan.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>The boundary weight is the project's BLM, {blm:.15g}.</source>
<translation>El peso del borde es el BLM del proyecto, {blm:.15g}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>The boundary weight is {weight:.15g}, instead of the project's BLM, {blm:.15g}.</source>
<translation>El peso del borde es {weight:.15g}, en lugar del BLM del proyecto, {blm:.15g}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>{option} needs to know which units are neighbours, but the project has no boundaries. Name a boundary file as BOUNDNAME, or give the units' polygons (PARCELS).</source>
<translation>{option} necesita saber qué unidades son vecinas, pero el proyecto no tiene bordes. Nombre un archivo de bordes en BOUNDNAME o indique los polígonos de las unidades (PARCELS).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>The project has no boundaries, so they are measured from the shapes, in km.</source>
<translation>El proyecto no tiene bordes, así que se miden sobre las geometrías, en km.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>In Marxan's terms, Score = Cost = {cost:n}.</source>
<translation>En términos de Marxan, Score = Cost = {cost:n}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>In Marxan's terms, Score {score:n} = Cost {cost:n} + BLM {blm:.15g} x Connectivity {boundary:n}.</source>
<translation>En términos de Marxan, Score {score:n} = Cost {cost:n} + BLM {blm:.15g} x Connectivity {boundary:n}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>In the terms of Marxan with Zones, with the project's BLM, Score {score:n} = Cost {cost:n} + Connection Strength {strength:n}.</source>
<translation>En términos de Marxan with Zones, con el BLM del proyecto, Score {score:n} = Cost {cost:n} + Connection Strength {strength:n}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>{folder} also holds results of a Marxan run, which do not describe this plan: {files}.</source>
<translation>{folder} contiene también resultados de una ejecución de Marxan, que no describen este plan: {files}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/solve_marxan.py" />
<source>{scenario}_ssoln counts the best selection and its alternatives, {count:,} in all.</source>
<translation>{scenario}_ssoln cuenta la mejor selección y sus alternativas, {count:,} en total.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/unit_map.py" />
<source>Unit {unit} does not fit its layer: {cause} Correct that feature, or leave out the planning unit layer (PARCELS).</source>
<translation>La unidad {unit} no encaja en su capa: {cause} Corrija ese objeto o quite la capa de unidades de planificación (PARCELS).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/unit_map.py" />
<source>The shapes are joined by field {field} of {layer}.</source>
<translation>Las geometrías se unen por el campo {field} de {layer}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/unit_map.py" />
<source>The shapes are joined by field {field} of {layer}. If another field holds the ids of pu.dat, choose it as the planning unit id (ID_FIELD).</source>
<translation>Las geometrías se unen por el campo {field} de {layer}. Si otro campo contiene los id de pu.dat, elíjalo como id de la unidad de planificación (ID_FIELD).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/unit_map.py" />
<source>Choose the field of {layer} that holds the ids of pu.dat (ID_FIELD): {names}.</source>
<translation>Elija el campo de {layer} que contiene los id de pu.dat (ID_FIELD): {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/unit_map.py" />
<source>No value in field {field} of {layer} is the id of a unit, such as {ids}. Choose another planning unit id (ID_FIELD), or another layer.</source>
<translation>Ningún valor del campo {field} de {layer} es el id de una unidad, como {ids}. Elija otro id de la unidad de planificación (ID_FIELD) u otra capa.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/unit_map.py" />
<source>These features of {layer} are not units of the project, and were left out: {ids}.</source>
<translation>Estos objetos de {layer} no son unidades del proyecto y se omitieron: {ids}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/unit_map.py" />
<source>These units are not in {layer}, and were kept without a shape: {ids}.</source>
<translation>Estas unidades no están en {layer} y se conservaron sin geometría: {ids}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/zone_tables.py" />
<source>Only for a project with zones: the table that 'Divide into zones' takes as {key}.</source>
<translation>Solo para un proyecto con zonas: la tabla que «Dividir en zonas» toma como {key}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/zone_tables.py" />
<source>Zone that it is locked to</source>
<translation>Zona a la que está fijada</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/zone_tables.py" />
<source>The project has zones. To plan with them, ask for all of these outputs: {keys}.</source>
<translation>El proyecto tiene zonas. Para planificar con ellas, pida todas estas salidas: {keys}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/zone_tables.py" />
<source>Zones: contributions and targets by species</source>
<translation>Zonas: contribuciones y metas por especie</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/marxan/zone_tables.py" />
<source>Zones: boundary multipliers</source>
<translation>Zonas: multiplicadores de borde</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Species coverage</source>
<translation>Cobertura de las especies</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>A row per species: whether it is covered, how much is held, its target and any shortfall.</source>
<translation>Una fila por especie: si está cubierta, cuánto se incluye, su meta y el déficit, si lo hay.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>HTML files (*.html)</source>
<translation>Archivos HTML (*.html)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Species in all parcels</source>
<translation>Especies en todas las parcelas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Parcels selected</source>
<translation>Parcelas seleccionadas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Total cost</source>
<translation>Costo total</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Score (summed weight of the species covered)</source>
<translation>Puntuación (suma de los pesos de las especies cubiertas)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Cost of the parcels that are not locked in</source>
<translation>Costo de las parcelas no fijadas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Relative shortfall (summed unmet parts of the targets)</source>
<translation>Déficit relativo (suma de las partes incumplidas de las metas)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Largest shortfall (unmet part of the worst-off target)</source>
<translation>Mayor déficit (parte incumplida de la meta peor atendida)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Sum of the benefit field</source>
<translation>Suma del campo de beneficio</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Value that is optimised, with any weighted boundary</source>
<translation>Valor que se optimiza, con el borde ponderado si lo hay</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Length of the boundary</source>
<translation>Longitud del borde</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Number of patches</source>
<translation>Número de fragmentos</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Parcels added to or dropped from the previous plan</source>
<translation>Parcelas añadidas o retiradas respecto al plan anterior</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/common_outputs.py" />
<source>Proven the best possible</source>
<translation>Óptimo demostrado</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/for_cells.py" />
<source>Rasters for limits and benefits</source>
<translation>Rásteres de límites y beneficios</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/for_cells.py" />
<source>Amounts in each cell, such as tonnes of carbon. Name a band wherever a field is asked for.</source>
<translation>Cantidades en cada celda, como toneladas de carbono. Nombre una banda donde se pida un campo.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/for_cells.py" />
<source>Prefer: benefit field</source>
<translation>Preferir: campo de beneficio</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/for_cells.py" />
<source>The name of a band of the rasters for limits and benefits.</source>
<translation>El nombre de una banda de los rásteres de límites y beneficios.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/for_cells.py" />
<source>Prefer: previous plan</source>
<translation>Preferir: plan anterior</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/for_cells.py" />
<source>A raster that is above 0 in the cells of an earlier plan.</source>
<translation>Un ráster mayor que 0 en las celdas de un plan anterior.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/for_cells.py" />
<source>Least share of the whole area (%)</source>
<translation>Proporción mínima del área total (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/for_cells.py" />
<source>Greatest share of the whole area (%)</source>
<translation>Proporción máxima del área total (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/for_cells.py" />
<source>Locked-in parcels count toward it.</source>
<translation>Las parcelas fijadas cuentan para ella.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/given_reserve.py" />
<source>Reserve, by expression</source>
<translation>Reserva, por expresión</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/given_reserve.py" />
<source>Reserve, as polygons</source>
<translation>Reserva, como polígonos</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/given_reserve.py" />
<source>A field or an expression that is true for its parcels, such as status = 'protected'.</source>
<translation>Un campo o una expresión que es verdadera para sus parcelas, como status = 'protected'.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/given_reserve.py" />
<source>Existing reserves, or the output of another tool, in any CRS. With an expression as well, the parcels of both are taken.</source>
<translation>Reservas existentes o la salida de otra herramienta, en cualquier SRC. Si hay además una expresión, se toman las parcelas de ambas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/given_reserve.py" />
<source>The reserve holds no parcel. Check that the expression is true for some, or that the polygons lie over the parcels and the least share (MIN_OVERLAP) is not too high.</source>
<translation>La reserva no contiene ninguna parcela. Compruebe que la expresión es verdadera para alguna, o que los polígonos están sobre las parcelas y la proporción mínima (MIN_OVERLAP) no es demasiado alta.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/overlap.py" />
<source>Least share of a parcel inside the polygons (%)</source>
<translation>Proporción mínima de una parcela dentro de los polígonos (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/overlap.py" />
<source>A parcel is taken, with all its species, if this much of it is inside. 0 takes any overlap.</source>
<translation>Se toma una parcela, con todas sus especies, si esta parte de ella queda dentro. Con 0 basta cualquier superposición.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/overlap.py" />
<source>Parcels at least {percent:g}% inside {table}: {count:,}. Left out because less is inside: {others:,}.</source>
<translation>Parcelas con al menos el {percent:g}% dentro de {table}: {count:,}. Omitidas por tener menos dentro: {others:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/overlap.py" />
<source>Parcels at least {percent:g}% inside {table}: {count:,}.</source>
<translation>Parcelas con al menos el {percent:g}% dentro de {table}: {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/overlap.py" />
<source>Points of {table} taken as circles with the area in {field}: {count:,}.</source>
<translation>Puntos de {table} tomados como círculos con el área de {field}: {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/plans.py" />
<source>The plan {table} has no field {field}, and can't be matched by overlap without polygons in both layers. Add that field, with the parcels' ids.</source>
<translation>El plan {table} no tiene el campo {field}, y no se puede emparejar por superposición sin polígonos en ambas capas. Añada ese campo, con los id de las parcelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/plans.py" />
<source>{table} names some parcels more than once. If it holds several plans, filter it to one.</source>
<translation>{table} nombra algunas parcelas más de una vez. Si contiene varios planes, aplique un filtro para dejar uno.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/plans.py" />
<source>The plan {table} holds none of the parcels. Check that it has rows, and that it lies over the parcels.</source>
<translation>El plan {table} no contiene ninguna de las parcelas. Compruebe que tiene filas y que está sobre las parcelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/plans.py" />
<source>The selection or filter of the parcel layer leaves out parcels of {table} ({count:,}).</source>
<translation>La selección o el filtro de la capa de parcelas deja fuera parcelas de {table} ({count:,}).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/plans.py" />
<source>Parcels of {table}, by {field}: {count:,}.</source>
<translation>Parcelas de {table}, según {field}: {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/plans.py" />
<source>{file} names Marxan's planning units. Choose the field that holds their ids as 'Parcel id' (ID_FIELD).</source>
<translation>{file} nombra unidades de planificación de Marxan. Elija en «Id de parcela» (ID_FIELD) el campo que contiene sus id.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/plans.py" />
<source>{file} selects units that the field {field} of the parcels lacks: {ids}. Choose the field that holds Marxan's ids as 'Parcel id' (ID_FIELD), and clear any filter or selection.</source>
<translation>{file} selecciona unidades que no están en el campo {field} de las parcelas: {ids}. Elija en «Id de parcela» (ID_FIELD) el campo que contiene los id de Marxan, y quite cualquier filtro o selección.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/plans.py" />
<source>Units that Marxan's {file} selects: {count:,}.</source>
<translation>Unidades que selecciona el archivo {file} de Marxan: {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/aim.py" />
<source>Cover the most species within the limits</source>
<translation>Cubrir el máximo de especies dentro de los límites</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/aim.py" />
<source>Cover every species at the least cost</source>
<translation>Cubrir todas las especies al menor costo</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/aim.py" />
<source>Get closest to the targets within the limits</source>
<translation>Acercarse al máximo a las metas dentro de los límites</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/aim.py" />
<source>Get closest to the targets for the worst-off species first</source>
<translation>Acercarse al máximo a las metas, primero para la especie peor atendida</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/aim.py" />
<source>Aim of the plan</source>
<translation>Objetivo del plan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/aim.py" />
<source>What the plan was made for. A loss or a boundary weight is counted in species, in money or parcels, or in shortfall, as the aim is.</source>
<translation>Para qué se hizo el plan. Una pérdida o un peso del borde se cuenta, según el objetivo, en especies, en dinero o parcelas, o en déficit.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/cell_maps.py" />
<source>{title} has costs below 0, down to {cost:g}. If that stands for NoData, declare it in the layer's properties.</source>
<translation>{title} tiene costos menores que 0, hasta {cost:g}. Si eso significa «sin datos», declárelo en las propiedades de la capa.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/cell_maps.py" />
<source>Cells locked by {title}: {count:,}.</source>
<translation>Celdas bloqueadas por {title}: {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/cell_maps.py" />
<source>{title} locks no cell. Check that it lies over the grid, and the least share of a parcel inside the polygons (MIN_OVERLAP).</source>
<translation>{title} no bloquea ninguna celda. Compruebe que está sobre la cuadrícula, y revise la proporción mínima de una parcela dentro de los polígonos (MIN_OVERLAP).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/cell_maps.py" />
<source>Cells left out, with the value {value}, which looks like undeclared NoData in {bands}: {count:,}.</source>
<translation>Celdas omitidas, con el valor {value}, que parece un valor «sin datos» no declarado en {bands}: {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/costs.py" />
<source>Cost field</source>
<translation>Campo de costo</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/costs.py" />
<source>The cost of each parcel: zero or more, in any unit. Without it, all parcels cost the same.</source>
<translation>El costo de cada parcela: cero o más, en cualquier unidad. Sin él, todas las parcelas cuestan lo mismo.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/limits.py" />
<source>Give this, a budget, or both. Locked-in parcels count toward it, unless you turn that off.</source>
<translation>Indique esto, un presupuesto o ambos. Las parcelas fijadas cuentan para el límite, salvo que lo desactive.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/limits.py" />
<source>The most that the selected parcels may cost together. It needs costs.</source>
<translation>Lo máximo que pueden costar juntas las parcelas seleccionadas. Necesita costos.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/limits.py" />
<source>No limit is set. Give a number of parcels (MAX_PARCELS), a budget (BUDGET), or both.</source>
<translation>No hay ningún límite. Indique un número de parcelas (MAX_PARCELS), un presupuesto (BUDGET) o ambos.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/limits.py" />
<source>A budget needs costs. Choose a cost raster (COST_RASTER), or limit the number of parcels.</source>
<translation>Un presupuesto necesita costos. Elija un ráster de costos (COST_RASTER) o limite el número de parcelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/limits.py" />
<source>A budget needs costs. Choose a cost field (COST_FIELD), or limit the number of parcels.</source>
<translation>Un presupuesto necesita costos. Elija un campo de costo (COST_FIELD) o limite el número de parcelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/limits.py" />
<source>By default the most species if you give a limit, and otherwise the least cost.</source>
<translation>De forma predeterminada, el máximo de especies si indica un límite y, si no, el menor costo.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/locks.py" />
<source>Locked in: field or expression</source>
<translation>Fijadas: campo o expresión</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/locks.py" />
<source>A field or an expression that is true for existing reserves. They are always selected.</source>
<translation>Un campo o una expresión que es verdadera para las reservas existentes. Siempre se seleccionan.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/locks.py" />
<source>Locked out: field or expression</source>
<translation>Excluidas: campo o expresión</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/locks.py" />
<source>A field or an expression that is true for the parcels that are never selected.</source>
<translation>Un campo o una expresión que es verdadera para las parcelas que nunca se seleccionan.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/locks.py" />
<source>Locked in: count toward the limits</source>
<translation>Fijadas: cuentan para los límites</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/locks.py" />
<source>Turn this off to add new parcels, or spend the budget, on top of those that are locked in.</source>
<translation>Desactívelo para añadir parcelas nuevas, o gastar el presupuesto, aparte de las que están fijadas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>Occurrence table (instead of species fields)</source>
<translation>Tabla de presencias (en lugar de campos de especies)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>A table with a row for each species in each parcel, and the fields parcel, species and, if you have it, amount. The Species per parcel tools write one.</source>
<translation>Una tabla con una fila por cada especie en cada parcela, y los campos parcel, species y, si lo tiene, amount. Las herramientas «Especies por parcela» escriben una.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>Occurrence table: parcel field</source>
<translation>Tabla de presencias: campo de parcela</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>Holds the parcel ids. By default, parcel.</source>
<translation>Contiene los id de las parcelas. De forma predeterminada, parcel.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>Occurrence table: species field</source>
<translation>Tabla de presencias: campo de especie</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>Holds the names. By default, species.</source>
<translation>Contiene los nombres. De forma predeterminada, species.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>Occurrence table: amount field</source>
<translation>Tabla de presencias: campo de cantidad</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>Holds counts or areas. By default, amount or probability; if there is no such field, each row counts as 1.</source>
<translation>Contiene conteos o áreas. De forma predeterminada, amount o probability; si no existe ese campo, cada fila cuenta como 1.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>Occurrence table: future field</source>
<translation>Tabla de presencias: campo de futuro</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>Names each row's future. Every target must hold in each. By default, future or scenario.</source>
<translation>Nombra el futuro de cada fila. Todas las metas deben cumplirse en cada uno. De forma predeterminada, future o scenario.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>An occurrence table needs a parcel id field, and {table} has none named parcel. Choose one as the parcel id (ID_FIELD): {names}.</source>
<translation>Una tabla de presencias necesita un campo de id de parcela, y {table} no tiene ninguno llamado parcel. Elija uno como id de parcela (ID_FIELD): {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/occurrence_table.py" />
<source>They are taken as probabilities. To add them up as plain amounts, choose that field as 'Occurrence table: amount field' (OCCURRENCE_AMOUNT_FIELD).</source>
<translation>Se toman como probabilidades. Para sumarlas como simples cantidades, elija ese campo en «Tabla de presencias: campo de cantidad» (OCCURRENCE_AMOUNT_FIELD).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/other_limits.py" />
<source>Limits on anything</source>
<translation>Límites de cualquier tipo</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/other_limits.py" />
<source>A table with the columns field, min and max. Each row limits the sum of a field or an expression over the reserve, locked-in parcels included. 30% is of the sum over all parcels, and area_km2 is the area on the ground.</source>
<translation>Una tabla con las columnas field, min y max. Cada fila limita la suma de un campo o una expresión en la reserva, incluidas las parcelas fijadas. Un 30% se refiere a la suma de todas las parcelas, y area_km2 es el área sobre el terreno.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/other_limits.py" />
<source>The area is measured from the parcels' shapes, but {table} has no polygons. Choose a polygon layer, or limit a field that holds the areas.</source>
<translation>El área se mide sobre las geometrías de las parcelas, pero {table} no tiene polígonos. Elija una capa de polígonos o limite un campo que contenga las áreas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/other_limits.py" />
<source>area (km²)</source>
<translation>área (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/other_limits.py" />
<source>The sum of {name} over all parcels is negative. Give numbers, not percentages.</source>
<translation>La suma de {name} en todas las parcelas es negativa. Indique números, no porcentajes.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/other_limits.py" />
<source>This limit speaks of zones, but the plan has none. Leave the zone out.</source>
<translation>Este límite habla de zonas, pero el plan no tiene ninguna. Quite la zona.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/other_limits.py" />
<source>There is no zone {unknown}. Use one of: {zones}.</source>
<translation>No existe la zona {unknown}. Use una de estas: {zones}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/parcel_layer.py" />
<source>The hexagons or other planning units to choose from, usually with a column for each species. A table with no geometry will do.</source>
<translation>Los hexágonos u otras unidades de planificación entre las que elegir, normalmente con una columna por especie. Sirve una tabla sin geometría.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/parcel_layer.py" />
<source>{layer} is the result of an earlier run, so only the parcels in it can be chosen. To plan over all the land, choose the original layer as 'Parcels' (INPUT).</source>
<translation>{layer} es el resultado de una ejecución anterior, así que solo se pueden elegir sus parcelas. Para planificar sobre todo el territorio, elija la capa original en «Parcelas» (INPUT).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/parcel_layer.py" />
<source>Parcels are named by feature id. To use your own ids, choose a field as Parcel id.</source>
<translation>Las parcelas se nombran por su id de objeto. Para usar sus propios id, elija un campo en «Id de parcela».</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/parcel_layer.py" />
<source>These fields have no effect until you choose them: {names}.</source>
<translation>Estos campos no tienen efecto hasta que los elija: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/parcel_layer.py" />
<source>Parcel id</source>
<translation>Id de parcela</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/parcel_layer.py" />
<source>A field that is different for every parcel. By default the field named parcel or, failing that, the feature id. An occurrence table needs a real field.</source>
<translation>Un campo distinto para cada parcela. De forma predeterminada, el campo llamado parcel o, en su defecto, el id de objeto. Una tabla de presencias necesita un campo real.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Cost raster</source>
<translation>Ráster de costos</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Its cells that have a value are the parcels. Without it, they are the cells of the first raster's grid in which any species has a value, and all cost the same.</source>
<translation>Sus celdas con valor son las parcelas. Sin él, lo son las celdas de la cuadrícula del primer ráster en las que alguna especie tiene valor, y todas cuestan lo mismo.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Locked in: raster</source>
<translation>Fijadas: ráster</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Cells above 0 are always selected.</source>
<translation>Las celdas mayores que 0 siempre se seleccionan.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Locked out: raster</source>
<translation>Excluidas: ráster</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Cells above 0 are never selected.</source>
<translation>Las celdas mayores que 0 nunca se seleccionan.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Such as a number that stands for NoData, but is not declared.</source>
<translation>Por ejemplo, un número que significa «sin datos», pero no está declarado.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>The grid of {title} has {cells:,} cells, and the limit is {most:,}.</source>
<translation>La cuadrícula de {title} tiene {cells:,} celdas y el límite es {most:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Resampled by area to the grid of {title}: {names}.</source>
<translation>Remuestreados por área a la cuadrícula de {title}: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Cells that cost 0 in {title} and are NoData for every species: {count:,}. They count as free land. If 0 stands for NoData, such as the sea, declare it in the layer's properties.</source>
<translation>Celdas que cuestan 0 en {title} y son NoData para todas las especies: {count:,}. Cuentan como terreno gratuito. Si 0 significa NoData, como el mar, declárelo en las propiedades de la capa.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>The parcels are {count:,} cells of about {km2:rough} km².</source>
<translation>Las parcelas son {count:,} celdas de unos {km2:rough} km².</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>The cells have no {name}. They have: {names}. To add to those, choose 'Rasters for limits and benefits' (OTHER_RASTERS).</source>
<translation>Las celdas no tienen {name}. Tienen: {names}. Para añadir más, elija «Rásteres de límites y beneficios» (OTHER_RASTERS).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>No species was found in any cell of {title}. Check that the rasters have values in the same places, and the least value that counts (THRESHOLD).</source>
<translation>No se encontró ninguna especie en ninguna celda de {title}. Compruebe que los rásteres tienen valores en los mismos lugares, y revise el valor mínimo que cuenta (THRESHOLD).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Cells that have species but no cost in {title}: {count:,}. They are no parcels, and what they hold, up to {share:.1%} of a species, counts toward no total.</source>
<translation>Celdas con especies, pero sin costo en {title}: {count:,}. No son parcelas, y lo que albergan, hasta el {share:.1%} de una especie, no cuenta para ningún total.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>These rasters do not overlap {title}: {names}. Check the CRS of each, or leave them out.</source>
<translation>Estos rásteres no se superponen con {title}: {names}. Revise el SRC de cada uno o quítelos.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Cells that are locked both in and out: {count:,}, such as the one at {place}. Remove them from one of the two.</source>
<translation>Celdas a la vez fijadas y excluidas: {count:,}, como la de {place}. Quítelas de uno de los dos bloqueos.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>{title} has no cell with a value. Check its NoData.</source>
<translation>{title} no tiene ninguna celda con valor. Revise su valor «sin datos».</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>{title} has {count:,} cells with a value, and the limit is {most:,}.</source>
<translation>{title} tiene {count:,} celdas con valor y el límite es {most:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>Cells of {size} would fit. Resample that raster with 'Warp (reproject)', or clip it; the others will follow its grid.</source>
<translation>Con celdas de {size} cabría. Remuestree ese ráster con «Combar (reproyectar)» o recórtelo; los demás seguirán su cuadrícula.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>{title} ({key}) has {count:,} bands. Keep one, with 'Rearrange bands'.</source>
<translation>{title} ({key}) tiene {count:,} bandas. Deje una sola, con «Reordenar bandas».</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>The rasters have {values:,.0f} values, and the limit is {most:,}. Cells of {size} would fit. Resample them with 'Warp (reproject)', or plan for fewer species.</source>
<translation>Los rásteres tienen {values:,.0f} valores y el límite es {most:,}. Con celdas de {size} cabrían. Remuestréelos con «Combar (reproyectar)» o planifique para menos especies.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/raster_cells.py" />
<source>{side:n} {unit}</source>
<translation>{side:n} {unit}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/species_fields.py" />
<source>Species fields (detected if empty)</source>
<translation>Campos de especies (se detectan si se deja vacío)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/species_fields.py" />
<source>One column for each species, holding 0/1, yes/no, counts or other amounts. NULL is absent. Columns of 0/1 or yes/no are detected; counts must be chosen here or by a pattern.</source>
<translation>Una columna por especie, con 0/1, sí/no, conteos u otras cantidades. NULL es ausencia. Las columnas de 0/1 o sí/no se detectan; los conteos deben elegirse aquí o con un patrón.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/species_fields.py" />
<source>Species fields by pattern</source>
<translation>Campos de especies por patrón</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/species_fields.py" />
<source>Takes the fields whose names match, such as sp_*. A lone * takes every numeric field except ids, areas, costs and the like.</source>
<translation>Toma los campos cuyo nombre coincide, como sp_*. Un * solo toma todos los campos numéricos, salvo id, áreas, costos y similares.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/species_fields.py" />
<source>The id or cost field can't also be a species. Remove {names} from the species fields.</source>
<translation>El campo de id o de costo no puede ser también una especie. Quite {names} de los campos de especies.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/species_fields.py" />
<source>Species were given both as fields and as an occurrence table. Leave one out.</source>
<translation>Las especies se indicaron a la vez como campos y como tabla de presencias. Quite una de las dos formas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/species_fields.py" />
<source>The pattern {pattern} matches no species field of {table}. Its fields are: {names}.</source>
<translation>El patrón {pattern} no coincide con ningún campo de especie de {table}. Sus campos son: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/species_fields.py" />
<source>No species were found among the fields of {table} ({names}). Choose the species fields, or give an occurrence table.</source>
<translation>No se encontraron especies entre los campos de {table} ({names}). Elija los campos de especies o indique una tabla de presencias.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/species_fields.py" />
<source>Fields taken as species ({count:,}): {taken}. Left out: {left}.</source>
<translation>Campos tomados como especies ({count:,}): {taken}. Omitidos: {left}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/species_fields.py" />
<source>{table} has a field named {name}, but each row is read as a parcel. If the rows are species, transpose the table. If they are occurrences, give it as OCCURRENCES. If they are parcels, choose the species fields (SPECIES_FIELDS).</source>
<translation>{table} tiene un campo llamado {name}, pero cada fila se lee como una parcela. Si las filas son especies, transponga la tabla. Si son presencias, indíquela en OCCURRENCES. Si son parcelas, elija los campos de especies (SPECIES_FIELDS).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/target_rule.py" />
<source>The rule for targets (TARGET_RULE) uses {unknown}. It knows species, total, n_parcels, range_km2 and the fields of the species table (SPECIES_SETTINGS). Correct the name, give that table or, if text was meant, put it in single quotes.</source>
<translation>La regla de metas (TARGET_RULE) usa {unknown}. Conoce species, total, n_parcels, range_km2 y los campos de la tabla de especies (SPECIES_SETTINGS). Corrija el nombre, indique esa tabla o, si se trata de un texto, póngalo entre comillas simples.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/target_rule.py" />
<source>The rule for targets (TARGET_RULE) gives {value} for {first}, and no number of 0 or more for these: {species}. Make it give one for every species, with ELSE or coalesce() for those that the species table lacks.</source>
<translation>La regla de metas (TARGET_RULE) da {value} para {first}, y no da un número de 0 o más para estas: {species}. Haga que dé uno para cada especie, con ELSE o coalesce() para las que faltan en la tabla de especies.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/target_rule.py" />
<source>The rule for targets (TARGET_RULE) uses range_km2, but {table} has no polygons to measure. Use n_parcels times a parcel's area, or give range_km2 in the species table.</source>
<translation>La regla de metas (TARGET_RULE) usa range_km2, pero {table} no tiene polígonos que medir. Use n_parcels por el área de una parcela, o indique range_km2 en la tabla de especies.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/target_rule.py" />
<source>The rule for targets (TARGET_RULE) uses range_km2, and the amounts may be km², but nothing says so. If they are, write total in its place, or tabulate to a GeoPackage. Otherwise, give range_km2 in the species table.</source>
<translation>La regla de metas (TARGET_RULE) usa range_km2, y puede que las cantidades sean km², pero nada lo indica. Si lo son, escriba total en su lugar, o tabule a un GeoPackage. Si no, indique range_km2 en la tabla de especies.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>Targets: for every species</source>
<translation>Metas: para cada especie</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>How much of a species must be held for it to count as covered. By default, any amount will do.</source>
<translation>Cuánto debe incluirse de una especie para que cuente como cubierta. De forma predeterminada, basta cualquier cantidad.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>Parcels that hold the species</source>
<translation>Parcelas que albergan la especie</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>Percent of the species' total</source>
<translation>Porcentaje del total de la especie</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>Targets: unit</source>
<translation>Metas: unidad</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>Percent runs from 0 to 100, of the total in all parcels, locked-out ones included.</source>
<translation>El porcentaje va de 0 a 100, del total en todas las parcelas, incluso las excluidas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>A table with the field species and any of target, unit (parcels, amount or percent), weight and group. An empty cell, or a species with no row, keeps the target and unit above, and weighs 1.</source>
<translation>Una tabla con el campo species y cualquiera de estos: target, unit (parcels, amount o percent), weight y group. Una celda vacía, o una especie sin fila, conserva la meta y la unidad de arriba, y pesa 1.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>Targets: by rule</source>
<translation>Metas: por regla</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>An expression that gives each species' target, in the unit above. It sees species, total, n_parcels, range_km2 and the fields of the species table, whose own target wins. For example: if(range_km2 &lt; 1000, 100, 30).</source>
<translation>Una expresión que da la meta de cada especie, en la unidad de arriba. Dispone de species, total, n_parcels, range_km2 y los campos de la tabla de especies, cuya propia meta prevalece. Por ejemplo: if(range_km2 &lt; 1000, 100, 30).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>Targets: lower those that are out of reach</source>
<translation>Metas: rebajar las inalcanzables</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>If all available parcels together can't meet a target, lower it to what they hold.</source>
<translation>Si todas las parcelas disponibles juntas no alcanzan una meta, se rebaja a lo que contienen.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>The rule “{name}” gives a percent. Set 'Targets: unit' (TARGET_UNIT) to percent.</source>
<translation>La regla «{name}» da un porcentaje. Ponga «Metas: unidad» (TARGET_UNIT) en porcentaje.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>The parcels look like an imported Marxan project, but its targets were not given, so any amount covers a species. Choose the import's targets as 'Targets and weights by species' (SPECIES_SETTINGS), or set a TARGET.</source>
<translation>Las parcelas parecen de un proyecto de Marxan importado, pero no se indicaron sus metas, así que cualquier cantidad cubre una especie. Elija las metas importadas en «Metas y pesos por especie» (SPECIES_SETTINGS) o defina TARGET.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>The unit of the target has no effect, because no target was given.</source>
<translation>La unidad de la meta no tiene efecto porque no se indicó ninguna meta.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>A target of {given:g} would be read as a number of parcels. If it is a proportion, give {meant:g} with the unit percent (TARGET_UNIT). If it is an amount, choose that unit.</source>
<translation>Una meta de {given:g} se leería como un número de parcelas. Si es una proporción, indique {meant:g} con la unidad porcentaje (TARGET_UNIT). Si es una cantidad, elija esa unidad.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>Weights by species</source>
<translation>Pesos por especie</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/targets.py" />
<source>A table with the fields species and weight. A species with no row weighs 1.</source>
<translation>Una tabla con los campos species y weight. Una especie sin fila pesa 1.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/uncertainty.py" />
<source>Futures: baseline</source>
<translation>Futuros: línea base</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/uncertainty.py" />
<source>The name of the future that a percent target is of, such as present. By default, a percent is of each future's own total, however far that shrinks.</source>
<translation>El nombre del futuro al que se refiere una meta porcentual, como presente. De forma predeterminada, un porcentaje se refiere al total de cada futuro, por mucho que se reduzca.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/uncertainty.py" />
<source>Amounts are probabilities</source>
<translation>Las cantidades son probabilidades</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/uncertainty.py" />
<source>Each amount is the chance, from 0 to 1, that the species is in the parcel. The most species then means the most expected. A field named probability turns this on.</source>
<translation>Cada cantidad es la probabilidad, de 0 a 1, de que la especie esté en la parcela. El máximo de especies es entonces el máximo esperado. Un campo llamado probability activa esta opción.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/uncertainty.py" />
<source>Probabilities: confidence</source>
<translation>Probabilidades: confianza</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/uncertainty.py" />
<source>A species is covered when its chance reaches this, such as 0.95. It replaces the targets.</source>
<translation>Una especie está cubierta cuando su probabilidad alcanza este valor, como 0,95. Reemplaza a las metas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/uncertainty.py" />
<source>Phylogeny (Newick file)</source>
<translation>Filogenia (archivo Newick)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/uncertainty.py" />
<source>A tree with branch lengths, and a tip for each species. The most species then means the most phylogenetic diversity.</source>
<translation>Un árbol con longitudes de rama y una punta por especie. El máximo de especies es entonces la máxima diversidad filogenética.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/zones.py" />
<source>A table with a row for each zone, from what is left open to the strictest: zone, cost (a number that multiplies the cost field, or an expression) and contribution (the part of a species that counts there, 0 to 1). It may add target (the percent of each species that must lie in the zone), locked_in and locked_out (expressions), and colour.</source>
<translation>Una tabla con una fila por zona, desde la que se deja abierta hasta la más estricta: zone, cost (un número que multiplica el campo de costo, o una expresión) y contribution (la parte de una especie que cuenta allí, de 0 a 1). Puede añadir target (el porcentaje de cada especie que debe quedar en la zona), locked_in y locked_out (expresiones), y colour.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/zones.py" />
<source>A table with the fields zone and species, and any of contribution, target and unit (percent by default). With a field parcel, a contribution is for that parcel alone.</source>
<translation>Una tabla con los campos zone y species, y cualquiera de estos: contribution, target y unit (percent de forma predeterminada). Con un campo parcel, la contribución es solo para esa parcela.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/zones.py" />
<source>A table with the fields zone1, zone2 and multiplier: what a boundary between them counts for, 1 by default. For a buffer, give the two zones that it is to keep apart 4 or so. It needs a boundary weight, or a preference for compactness.</source>
<translation>Una tabla con los campos zone1, zone2 y multiplier: cuánto cuenta un borde entre ellas, 1 de forma predeterminada. Para una zona de amortiguamiento, dé alrededor de 4 a las dos zonas que debe separar. Necesita un peso del borde o la preferencia por la compacidad.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/zones.py" />
<source>Settings for zones need the zones. Choose their table as 'Zones' (ZONES).</source>
<translation>Los ajustes de zonas necesitan las zonas. Elija su tabla en «Zonas» (ZONES).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/zones.py" />
<source>The boundary multipliers (ZONE_BOUNDARIES) shape nothing until you prefer a compact reserve (PREFER) or give a boundary weight (BOUNDARY_WEIGHT).</source>
<translation>Los multiplicadores de borde (ZONE_BOUNDARIES) no influyen hasta que prefiera una reserva compacta (PREFER) o indique un peso del borde (BOUNDARY_WEIGHT).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/problem/zones.py" />
<source>The colour {colour} in {place} is unknown. Write it like #0072b2, or as an English name.</source>
<translation>El color {colour} en {place} es desconocido. Escríbalo como #0072b2 o con su nombre en inglés.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/alternatives.py" />
<source>Alternatives to find</source>
<translation>Alternativas por buscar</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/alternatives.py" />
<source>Other selections that are as good, and as unlike one another as can be found. 0 for none.</source>
<translation>Otras selecciones igual de buenas, y tan distintas entre sí como se puedan encontrar. 0 para ninguna.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/alternatives.py" />
<source>Alternatives: least difference (parcels)</source>
<translation>Alternativas: diferencia mínima (parcelas)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/alternatives.py" />
<source>Every two selections, the best included, differ by at least this many swaps.</source>
<translation>Dos selecciones cualesquiera, incluida la mejor, difieren al menos en este número de intercambios.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/alternatives.py" />
<source>Alternatives: tolerance (0 to 1)</source>
<translation>Alternativas: tolerancia (0 a 1)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/alternatives.py" />
<source>How much worse than the best an alternative may be: 0.02 is 2%. With 0, all are as good.</source>
<translation>Cuánto peor que la mejor puede ser una alternativa: 0,02 es el 2%. Con 0, todas son igual de buenas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/alternatives.py" />
<source>Alternatives: measure the tolerance on what is new</source>
<translation>Alternativas: medir la tolerancia sobre lo nuevo</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/alternatives.py" />
<source>The tolerance is then a share of the new spending, or of what the plan gains, and not of a total that includes the locked-in parcels.</source>
<translation>La tolerancia es entonces una proporción del gasto nuevo, o de lo que gana el plan, y no de un total que incluye las parcelas fijadas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>Harmony: memory size (HMS)</source>
<translation>Armonía: tamaño de la memoria (HMS)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>How many selections the search remembers and draws on.</source>
<translation>Cuántas selecciones recuerda y aprovecha la búsqueda.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>Harmony: memory rate (0 to 1)</source>
<translation>Armonía: tasa de uso de la memoria (0 a 1)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>The chance that a parcel is taken or left as in a remembered selection, and not at random.</source>
<translation>La probabilidad de que una parcela se tome o se deje como en una selección recordada, y no al azar.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>Harmony: selection rate factor (alpha)</source>
<translation>Armonía: factor de la tasa de selección (alfa)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>Scales each parcel's chance of being drawn, so that a random selection fills up.</source>
<translation>Escala la probabilidad de que salga cada parcela, para que una selección aleatoria se complete.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>Harmony: first draws per memory slot</source>
<translation>Armonía: sorteos iniciales por posición de memoria</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>Published method only: the first memory is the best of this many draws for each slot.</source>
<translation>Solo en el método publicado: la memoria inicial es lo mejor de este número de sorteos por posición.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>Harmony: most copies in memory</source>
<translation>Armonía: máximo de copias en memoria</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>How many identical selections the memory may hold.</source>
<translation>Cuántas selecciones idénticas puede contener la memoria.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>Harmony: diversify every (iterations)</source>
<translation>Armonía: diversificar cada (iteraciones)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>How often a species that the memory lacks is forced in. 0 for never.</source>
<translation>Cada cuánto se fuerza la entrada de una especie que falta en la memoria. 0 para nunca.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>Harmony: most iterations</source>
<translation>Armonía: máximo de iteraciones</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/harmony.py" />
<source>The search ends after improvising this many selections, if it has not ended before.</source>
<translation>La búsqueda termina tras improvisar este número de selecciones, si no ha terminado antes.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/method.py" />
<source>Hybrid Harmony Search, with proof (recommended)</source>
<translation>Búsqueda armónica híbrida, con demostración (recomendado)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/method.py" />
<source>Harmony Search as published</source>
<translation>Búsqueda armónica tal como se publicó</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/method.py" />
<source>Simulated annealing</source>
<translation>Recocido simulado</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/method.py" />
<source>Interchange</source>
<translation>Intercambio</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/method.py" />
<source>Greedy</source>
<translation>Voraz</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/method.py" />
<source>Integer programming (needs scipy)</source>
<translation>Programación entera (necesita scipy)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/method.py" />
<source>Method</source>
<translation>Método</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/method.py" />
<source>The first suits every problem. The others are offered for comparison.</source>
<translation>El primero sirve para cualquier problema. Los demás se ofrecen para comparar.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/seed_and_time.py" />
<source>Random seed</source>
<translation>Semilla aleatoria</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/seed_and_time.py" />
<source>The same input and seed give the same answer, unless the time limit cuts the search short.</source>
<translation>La misma entrada y la misma semilla dan la misma respuesta, salvo que el límite de tiempo interrumpa la búsqueda.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/seed_and_time.py" />
<source>Time limit (seconds)</source>
<translation>Límite de tiempo (segundos)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/seed_and_time.py" />
<source>For all the searching in this run. At the limit you get the best found, and how good it is.</source>
<translation>Para toda la búsqueda de esta ejecución. Al llegar al límite se obtiene lo mejor encontrado, y una medida de su calidad.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/search/seed_and_time.py" />
<source>A TIME_LIMIT of 0 leaves no time to search. For no limit, give a large number.</source>
<translation>Un TIME_LIMIT de 0 no deja tiempo para buscar. Para no tener límite, indique un número grande.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/benefit.py" />
<source>A number for each parcel, such as its carbon. Unless you prefer it, it is only added up.</source>
<translation>Un número por parcela, como su carbono. Si no lo prefiere, solo se suma.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/benefit.py" />
<source>There is no benefit to prefer. Choose a field as 'Prefer: benefit field' (BENEFIT_FIELD), or change PREFER.</source>
<translation>No hay ningún beneficio que preferir. Elija un campo en «Preferir: campo de beneficio» (BENEFIT_FIELD) o cambie PREFER.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/benefit.py" />
<source>Give each parcel a benefit, or 0.</source>
<translation>Dé a cada parcela un beneficio, o 0.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/boundary_weight.py" />
<source>Compactness: boundary weight</source>
<translation>Compacidad: peso del borde</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/boundary_weight.py" />
<source>What each km of boundary, or each unit in the table of boundaries, counts against a selection: in cost, species or shortfall, as the aim is. It is Marxan's BLM. With 0, the boundary is only measured.</source>
<translation>Cuánto penaliza a una selección cada km de borde, o cada unidad de la tabla de bordes: en costo, especies o déficit, según el objetivo. Es el BLM de Marxan. Con 0, el borde solo se mide.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/boundary_weight.py" />
<source>The parcels look like an imported Marxan project, but the weight is per km measured from their shapes. To use the project's BLM, choose the import's boundaries as BOUNDARIES.</source>
<translation>Las parcelas parecen de un proyecto de Marxan importado, pero el peso es por km medido sobre sus geometrías. Para usar el BLM del proyecto, elija los bordes importados en BOUNDARIES.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/boundary_weight.py" />
<source>A Marxan project's BLM counts only if you give it as BOUNDARY_WEIGHT, with BOUNDARIES.</source>
<translation>El BLM de un proyecto de Marxan solo cuenta si lo indica en BOUNDARY_WEIGHT, junto con BOUNDARIES.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/locked_areas.py" />
<source>Locked in: polygons</source>
<translation>Fijadas: polígonos</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/locked_areas.py" />
<source>Protected areas, in any CRS. The parcels inside them are always selected.</source>
<translation>Áreas protegidas, en cualquier SRC. Las parcelas que quedan dentro siempre se seleccionan.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/locked_areas.py" />
<source>Locked out: polygons</source>
<translation>Excluidas: polígonos</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/locked_areas.py" />
<source>Towns, mines and the like, in any CRS. The parcels inside them are never selected.</source>
<translation>Poblaciones, minas y similares, en cualquier SRC. Las parcelas que quedan dentro nunca se seleccionan.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/locked_areas.py" />
<source>{table} ({key}) locks no parcel. Check that it lies over the parcels, and the least share of a parcel inside the polygons (MIN_OVERLAP).</source>
<translation>{table} ({key}) no bloquea ninguna parcela. Compruebe que está sobre las parcelas, y revise la proporción mínima de una parcela dentro de los polígonos (MIN_OVERLAP).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/neighbours.py" />
<source>Compactness: edge factor</source>
<translation>Compacidad: factor de borde exterior</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/neighbours.py" />
<source>How much an edge with no neighbour, such as a coast, counts as boundary: 1 is in full, and 0 not at all.</source>
<translation>Cuánto cuenta como borde un lado sin vecina, como una costa: 1 es por completo y 0 es nada.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/neighbours.py" />
<source>Compactness: table of boundaries</source>
<translation>Compacidad: tabla de bordes</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/neighbours.py" />
<source>The fields id1, id2 and boundary, with a row for each pair of neighbours. Without it, boundaries are measured from the parcels' shapes, in km.</source>
<translation>Los campos id1, id2 y boundary, con una fila por cada par de vecinas. Sin ella, los bordes se miden sobre las geometrías de las parcelas, en km.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/neighbours.py" />
<source>{option} needs to know which parcels are neighbours, but {table} has no polygons. Choose a polygon layer, or give a table of boundaries (BOUNDARIES).</source>
<translation>{option} necesita saber qué parcelas son vecinas, pero {table} no tiene polígonos. Elija una capa de polígonos o indique una tabla de bordes (BOUNDARIES).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/neighbours.py" />
<source>This tool</source>
<translation>Esta herramienta</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/patch_rules.py" />
<source>Patches: most in all</source>
<translation>Fragmentos: máximo en total</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/patch_rules.py" />
<source>A patch is a connected piece of the reserve, locked-in parcels included. With 1, existing reserves are linked by corridors.</source>
<translation>Un fragmento es una parte conectada de la reserva, incluidas las parcelas fijadas. Con 1, las reservas existentes se unen mediante corredores.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/patch_rules.py" />
<source>Patches: most new ones</source>
<translation>Fragmentos: máximo de nuevos</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/patch_rules.py" />
<source>A new patch holds no locked-in parcel. With 0, existing reserves are only extended.</source>
<translation>Un fragmento nuevo no contiene ninguna parcela fijada. Con 0, solo se amplían las reservas existentes.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/patch_rules.py" />
<source>Patches: least area (km²)</source>
<translation>Fragmentos: área mínima (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/patch_rules.py" />
<source>An existing reserve may be smaller, if nothing is added to it.</source>
<translation>Una reserva existente puede ser menor, si no se le añade nada.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/patch_rules.py" />
<source>A rule on patches ({key})</source>
<translation>Una regla de fragmentos ({key})</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/patch_rules.py" />
<source>A least patch area (MIN_PATCH_KM2) is measured from the parcels' shapes, but {table} has no polygons. Choose a polygon layer.</source>
<translation>El área mínima de fragmento (MIN_PATCH_KM2) se mide sobre las geometrías de las parcelas, pero {table} no tiene polígonos. Elija una capa de polígonos.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/patch_rules.py" />
<source>With no new patches (MAX_NEW_PATCHES), existing reserves are only extended, but none is locked in. Give them as LOCKED_IN or LOCKED_IN_AREAS, or allow a new patch.</source>
<translation>Sin fragmentos nuevos (MAX_NEW_PATCHES) solo se amplían las reservas existentes, pero no hay ninguna fijada. Indíquelas en LOCKED_IN o LOCKED_IN_AREAS, o permita un fragmento nuevo.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/patch_rules.py" />
<source>Hardly any parcels touch: the table of boundaries gives {touching:,} of {parcels:,} a neighbour. Each of the others can only be a patch by itself. Check that the table is whole.</source>
<translation>Casi ninguna parcela toca a otra: la tabla de bordes da una vecina a {touching:,} de {parcels:,}. Cada una de las demás solo puede ser un fragmento aislado. Compruebe que la tabla está completa.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/preference.py" />
<source>Nothing</source>
<translation>Nada</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/preference.py" />
<source>A compact reserve</source>
<translation>Una reserva compacta</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/preference.py" />
<source>The fewest changes to the previous plan</source>
<translation>El mínimo de cambios respecto al plan anterior</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/preference.py" />
<source>The greatest benefit</source>
<translation>El mayor beneficio</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/preference.py" />
<source>Prefer</source>
<translation>Preferir</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/preference.py" />
<source>The best plan is found first. Then the allowance is spent on what you prefer.</source>
<translation>Primero se busca el mejor plan. Después el margen se gasta en lo que usted prefiere.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/preference.py" />
<source>Prefer: allowance (0.05 is 5%)</source>
<translation>Preferir: margen (0,05 es el 5%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/preference.py" />
<source>How much you would give up for it: 0.05 is 5% more new spending, or 5% less of what the best plan gains. With 0, you get the most preferred of the plans that are equally good.</source>
<translation>Cuánto cedería a cambio: 0,05 es un 5% más de gasto nuevo, o un 5% menos de lo que gana el mejor plan. Con 0 se obtiene el preferido entre los planes igual de buenos.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/preference.py" />
<source>A compact reserve (PREFER)</source>
<translation>Una reserva compacta (PREFER)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/preference.py" />
<source>There is no plan to stay close to. Choose one as PREVIOUS, or change PREFER.</source>
<translation>No hay ningún plan del que mantenerse cerca. Elija uno en PREVIOUS o cambie PREFER.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/previous_plan.py" />
<source>The parcels of an earlier plan, or all parcels with a 0/1 field such as solution_1. They are matched by the parcel id or, if the layer has no such field, by overlap.</source>
<translation>Las parcelas de un plan anterior, o todas las parcelas con un campo 0/1 como solution_1. Se emparejan por el id de parcela o, si la capa no tiene ese campo, por superposición.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/previous_plan.py" />
<source>Prefer: previous plan, by expression</source>
<translation>Preferir: plan anterior, por expresión</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/previous_plan.py" />
<source>Is true for the parcels of the earlier plan. With a layer as well, those of both are taken.</source>
<translation>Es verdadera para las parcelas del plan anterior. Si hay además una capa, se toman las de ambas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/previous_plan.py" />
<source>The previous plan holds no parcel, so every selected parcel is a change.</source>
<translation>El plan anterior no contiene ninguna parcela, así que cada parcela seleccionada es un cambio.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>Regions: field</source>
<translation>Regiones: campo</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>The county, district or other region of each parcel. Results are then given by region. Without it, the shares below are of the whole area.</source>
<translation>El municipio, distrito u otra región de cada parcela. Los resultados se dan entonces por región. Sin él, las proporciones de abajo son del área total.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>Regions: least share of each (%)</source>
<translation>Regiones: proporción mínima de cada una (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>At least this percentage of each region's area is selected, locked-in parcels included.</source>
<translation>Se selecciona al menos este porcentaje del área de cada región, incluidas las parcelas fijadas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>Regions: greatest share of each (%)</source>
<translation>Regiones: proporción máxima de cada una (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>At most this percentage of each region's area is selected, locked-in parcels included.</source>
<translation>Se selecciona como máximo este porcentaje del área de cada región, incluidas las parcelas fijadas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>Regions: shares by region</source>
<translation>Regiones: proporciones por región</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>A table with the field region, and min, max or both, in percent. An empty cell, or a region with no row, keeps the shares above.</source>
<translation>Una tabla con el campo region, y min, max o ambos, en porcentaje. Una celda vacía, o una región sin fila, conserva las proporciones de arriba.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>Shares by region need regions. Choose the field that names them (REGION_FIELD).</source>
<translation>Las proporciones por región necesitan regiones. Elija el campo que las nombra (REGION_FIELD).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>The shares by region are all under 1%. They are percentages: for 30%, give 30.</source>
<translation>Todas las proporciones por región son menores que el 1%. Son porcentajes: para el 30%, indique 30.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>Field {field} names no region. Choose another as 'Regions: field' (REGION_FIELD).</source>
<translation>El campo {field} no nombra ninguna región. Elija otro en «Regiones: campo» (REGION_FIELD).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>Field {field} is empty in {rows}, so those parcels count toward no region's share.</source>
<translation>El campo {field} está vacío en {rows}, así que esas parcelas no cuentan para la proporción de ninguna región.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>The parcels have no polygons, so a region's share is that of its number of parcels.</source>
<translation>Las parcelas no tienen polígonos, así que la proporción de una región es la de su número de parcelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/spatial/regions.py" />
<source>Field {field} has regions whose names differ only in capitals. They were kept apart.</source>
<translation>El campo {field} tiene regiones cuyos nombres solo difieren en las mayúsculas. Se mantuvieron separadas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/study.py" />
<source>When the species were tabulated: {warning}</source>
<translation>Al tabular las especies: {warning}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/study.py" />
<source>These parcels have no fields, so {text} can't be worked out.</source>
<translation>Estas parcelas no tienen campos, así que no se puede calcular {text}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/study.py" />
<source>{text} gives no number in {place}. Fill that in or, to count it as 0, write coalesce({text}, 0).</source>
<translation>{text} no da un número en {place}. Complete el dato o, para que cuente como 0, escriba coalesce({text}, 0).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/study.py" />
<source>The expression {text} gives {values}, not true or false. Write a comparison, such as status = 2.</source>
<translation>La expresión {text} da {values}, no verdadero o falso. Escriba una comparación, como status = 2.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/study.py" />
<source>Parcels that match {text}: {count:,}.</source>
<translation>Parcelas que cumplen {text}: {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/words.py" />
<source>Report: title</source>
<translation>Informe: título</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/words.py" />
<source>The name of the plan, for the report and for a temporary layer of selected parcels.</source>
<translation>El nombre del plan, para el informe y para una capa temporal de parcelas seleccionadas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/words.py" />
<source>Habitats</source>
<translation>Hábitats</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/words.py" />
<source>Features</source>
<translation>Elementos</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/words.py" />
<source>Report: word for species</source>
<translation>Informe: palabra para las especies</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/words.py" />
<source>What the report and the log's answer call the things that are protected.</source>
<translation>Cómo llaman el informe y la respuesta del registro a lo que se protege.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/words.py" />
<source>Report: unit of the costs</source>
<translation>Informe: unidad de los costos</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/words.py" />
<source>Such as AUD million. It is written after each cost, and changes none.</source>
<translation>Por ejemplo, millones de pesos. Se escribe tras cada costo y no cambia ninguno.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/words.py" />
<source>Report: layer for context</source>
<translation>Informe: capa de contexto</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/words.py" />
<source>Roads, towns or borders to draw over the report's map. It plays no part in the plan.</source>
<translation>Carreteras, poblaciones o fronteras que se dibujan sobre el mapa del informe. No interviene en el plan.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/words.py" />
<source>The layer for context (REPORT_CONTEXT) can't be opened. Choose a vector layer.</source>
<translation>No se puede abrir la capa de contexto (REPORT_CONTEXT). Elija una capa vectorial.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/options/zonings.py" />
<source>The parcels that {table} does not list ({count:,}) are taken to be in the zone {zone}.</source>
<translation>Las parcelas que no figuran en {table} ({count:,}) se consideran de la zona {zone}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/parcels.py" />
<source>No parcels were given. Choose a layer or a table as INPUT.</source>
<translation>No se indicaron parcelas. Elija una capa o una tabla en INPUT.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/parcels.py" />
<source>These columns of {table} have no name, so they were not used: {numbers}.</source>
<translation>Estas columnas de {table} no tienen nombre, así que no se usaron: {numbers}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/parcels.py" />
<source>{table} has no parcels. Choose another layer, or check its selection and filter.</source>
<translation>{table} no tiene parcelas. Elija otra capa o revise su selección y su filtro.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/parcels.py" />
<source>{table} is large, so its species columns are not copied to the outputs.</source>
<translation>{table} es grande, así que sus columnas de especies no se copian a las salidas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/parcels.py" />
<source>Some letters of these fields can't be read, and are lost from their copies in the outputs: {names}. To keep them, set 'Encoding of text files' (ENCODING).</source>
<translation>Algunas letras de estos campos no se pueden leer y se pierden en sus copias de las salidas: {names}. Para conservarlas, defina «Codificación de los archivos de texto» (ENCODING).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/parcels.py" />
<source>{table} is keyed on the feature ids of another {origin}, or its parcels have changed since.</source>
<translation>{table} usa como clave los id de objeto de otra capa {origin}, o sus parcelas han cambiado desde entonces.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/parcels.py" />
<source>{table} is keyed on the feature ids of {origin}, which may be other parcels in {layer}.</source>
<translation>{table} usa como clave los id de objeto de {origin}, que pueden ser otras parcelas en {layer}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/parcels.py" />
<source>Use that layer or the parcels that the tabulate tool wrote, or tabulate again with a parcel id (ID_FIELD). If the ids do match, remove the field {marker}.</source>
<translation>Use esa capa o las parcelas que escribió la herramienta de tabulación, o vuelva a tabular con un id de parcela (ID_FIELD). Si los id sí coinciden, elimine el campo {marker}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/parcels.py" />
<source>{table} is keyed on the feature ids of {origin}, so it was joined by those and not by {field}. They change when features are deleted or sorted, so it is safer to tabulate again with ID_FIELD={field}.</source>
<translation>{table} usa como clave los id de objeto de {origin}, así que se unió por ellos y no por {field}. Cambian al eliminar u ordenar objetos, así que es más seguro volver a tabular con ID_FIELD={field}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/best_selection.py" />
<source>Selected parcels</source>
<translation>Parcelas seleccionadas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/best_selection.py" />
<source>The parcels of each alternative. Tick the layer, then each in turn, to see its swaps.</source>
<translation>Las parcelas de cada alternativa. Marque la capa y luego cada alternativa para ver sus intercambios.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/best_selection.py" />
<source>Selection frequency</source>
<translation>Frecuencia de selección</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/best_selection.py" />
<source>Every parcel, with the share of the returned selections that hold it. A parcel that is in all of them may still be replaceable.</source>
<translation>Todas las parcelas, con la proporción de las selecciones obtenidas que las incluyen. Una parcela que está en todas aún puede ser reemplazable.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/best_selection.py" />
<source>Bound that no selection can beat</source>
<translation>Cota que ninguna selección puede superar</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/best_selection.py" />
<source>What ended the search</source>
<translation>Qué puso fin a la búsqueda</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/best_selection.py" />
<source>Alternatives found</source>
<translation>Alternativas encontradas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/best_selection.py" />
<source>Alternative</source>
<translation>Alternativa</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/best_selection.py" />
<source>Also in the best selection</source>
<translation>También en la mejor selección</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/best_selection.py" />
<source>Share of the selections returned ({count:,})</source>
<translation>Proporción de las selecciones obtenidas ({count:,})</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/best_selection.py" />
<source>Selection frequency (share of {count:,})</source>
<translation>Frecuencia de selección (proporción de {count:,})</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>The layer of patches (OUTPUT_PATCHES)</source>
<translation>La capa de fragmentos (OUTPUT_PATCHES)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>The layer of changes (OUTPUT_CHANGES) needs a previous plan (PREVIOUS).</source>
<translation>La capa de cambios (OUTPUT_CHANGES) necesita un plan anterior (PREVIOUS).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>The table by region (OUTPUT_REGIONS) needs regions (REGION_FIELD).</source>
<translation>La tabla por región (OUTPUT_REGIONS) necesita regiones (REGION_FIELD).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Each connected piece as one shape, with its area, its cost and the species that only it holds.</source>
<translation>Cada parte conectada como una sola geometría, con su área, su costo y las especies que solo ella alberga.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Changes to the previous plan</source>
<translation>Cambios respecto al plan anterior</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>The parcels of both plans, as kept, added and dropped.</source>
<translation>Las parcelas de ambos planes: mantenidas, añadidas y retiradas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>A row per region: how much of it is selected, and what was asked for.</source>
<translation>Una fila por región: cuánto se selecciona de ella y cuánto se pidió.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Change</source>
<translation>Cambio</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Locked-in parcels</source>
<translation>Parcelas fijadas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Area (km²)</source>
<translation>Área (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Species in no other patch</source>
<translation>Especies que no están en otro fragmento</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Their names</source>
<translation>Sus nombres</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>New</source>
<translation>Nuevo</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Locked in, and extended</source>
<translation>Fijado y ampliado</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Area selected (km²)</source>
<translation>Área seleccionada (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Area of the region (km²)</source>
<translation>Área de la región (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Share selected (%)</source>
<translation>Proporción seleccionada (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Share locked in (%)</source>
<translation>Proporción fijada (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Least share (%)</source>
<translation>Proporción mínima (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/breakdowns.py" />
<source>Greatest share (%)</source>
<translation>Proporción máxima (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/columns.py" />
<source>Cost of the selection</source>
<translation>Costo de la selección</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/columns.py" />
<source>Value that is optimised</source>
<translation>Valor que se optimiza</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/columns.py" />
<source>Relative shortfall</source>
<translation>Déficit relativo</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/columns.py" />
<source>Covered</source>
<translation>Cubierta</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/columns.py" />
<source>Held in the selection</source>
<translation>Incluido en la selección</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/columns.py" />
<source>Short of the target</source>
<translation>Falta para la meta</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/columns.py" />
<source>Total in all parcels</source>
<translation>Total en todas las parcelas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/columns.py" />
<source>Worst future, which the figures are of</source>
<translation>Peor futuro, al que se refieren las cifras</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/columns.py" />
<source>Chance, if parcels are independent</source>
<translation>Probabilidad, si las parcelas son independientes</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Evaluate a reserve</source>
<translation>Evaluar una reserva</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>conservation,gap analysis,protected areas,coverage</source>
<translation>conservación,análisis de vacíos,áreas protegidas,cobertura</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Tells which species an existing or proposed reserve covers and misses, its boundary and patches, what each parcel contributes, and how much more the same number of parcels or the same money could cover.
Give the reserve by an expression on the parcels, or as a layer of polygons. Where those cut across parcels, the report is a gap analysis, which counts each parcel for its part inside.
A parcel is idle if it could go without the loss of a species, and no rule or preference that you set needs it. That holds for one parcel at a time: of two that hold the same species, either can go, but not both.
The reserve is counted as given. The selections that it is compared with keep to the locks and the rules.
To evaluate a zoning, give it in the same ways, and its table of zones (ZONES).
To weigh the boundary of a plan, choose the aim that it was made for, since that sets the unit of the weight.</source>
<translation>Indica qué especies cubre y cuáles no una reserva existente o propuesta, su borde y sus fragmentos, qué aporta cada parcela y cuánto más se podría cubrir con el mismo número de parcelas o el mismo dinero.
Indique la reserva con una expresión sobre las parcelas o como una capa de polígonos. Si estos cortan parcelas, el informe es un análisis de vacíos, que cuenta cada parcela por la parte que queda dentro.
Una parcela es prescindible si se podría quitar sin perder ninguna especie y no la necesita ninguna regla ni preferencia que usted haya definido. Eso vale para una parcela a la vez: de dos que albergan las mismas especies se puede quitar cualquiera, pero no ambas.
La reserva se calcula tal como se da. Las selecciones con las que se compara respetan los bloqueos y las reglas.
Para evaluar una zonificación, indíquela de las mismas formas, junto con su tabla de zonas (ZONES).
Para ponderar el borde de un plan, elija el objetivo para el que se hizo, porque de él depende la unidad del peso.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Evaluated reserve</source>
<translation>Reserva evaluada</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>The parcels of the reserve, with what each contributes.</source>
<translation>Las parcelas de la reserva, con lo que aporta cada una.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Best with as many parcels</source>
<translation>La mejor con igual número de parcelas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>The best selection of no more parcels than the reserve has.</source>
<translation>La mejor selección que no tiene más parcelas que la reserva.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Best for the same money</source>
<translation>La mejor con el mismo dinero</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>The best selection that costs no more than the reserve. Empty without a cost field.</source>
<translation>La mejor selección que no cuesta más que la reserva. Queda vacía sin un campo de costo.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Cheapest that meets as much</source>
<translation>La más barata que cumple lo mismo</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>The cheapest plan that holds as much of every target. Only for the least-cost aim.</source>
<translation>El plan más barato que incluye lo mismo de cada meta. Solo para el objetivo de menor costo.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>The comparisons are proven the best possible</source>
<translation>Las comparaciones son óptimos demostrados</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Parcels that could each go</source>
<translation>Parcelas prescindibles una a una</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Best score with as many parcels</source>
<translation>Mejor puntuación con igual número de parcelas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Bound on the score with as many parcels</source>
<translation>Cota de la puntuación con igual número de parcelas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Best score for the same money</source>
<translation>Mejor puntuación con el mismo dinero</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Bound on the score for the same money</source>
<translation>Cota de la puntuación con el mismo dinero</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Least cost found that meets as much</source>
<translation>Menor costo encontrado que cumple lo mismo</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Bound on the cost that meets as much</source>
<translation>Cota del costo que cumple lo mismo</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>No reserve is given. Give an expression (SELECTION) or polygons (RESERVES).</source>
<translation>No se indicó ninguna reserva. Indique una expresión (SELECTION) o polígonos (RESERVES).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Could go, if the others stay</source>
<translation>Prescindible, si las demás se quedan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>What it is there for</source>
<translation>Para qué sirve</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Contribution to the targets (%)</source>
<translation>Contribución a las metas (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Inside the reserve</source>
<translation>Dentro de la reserva</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>Inside the reserve (%)</source>
<translation>Dentro de la reserva (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>{missed} ({count:,}): {names}.</source>
<translation>{missed} ({count:,}): {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/evaluate.py" />
<source>These locked-in parcels are not in the reserve, so its rivals need not hold them either: {parcels}. To count them, add them to the reserve.</source>
<translation>Estas parcelas fijadas no están en la reserva, así que los planes con los que se compara tampoco tienen que incluirlas: {parcels}. Para que cuenten, añádalas a la reserva.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Not for the least cost. With a plan and no limit, its number of parcels is the limit.</source>
<translation>No se aplica al menor costo. Con un plan y sin límite, el límite es su número de parcelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Not for the least cost. The most that a plan may cost. It needs a cost field.</source>
<translation>No se aplica al menor costo. Lo máximo que puede costar un plan. Necesita un campo de costo.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Plan, by expression (found if empty)</source>
<translation>Plan, por expresión (se busca si se deja vacío)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Plan, as polygons</source>
<translation>Plan, como polígonos</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Irreplaceability and replacements</source>
<translation>Irreemplazabilidad y reemplazos</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Answers "what if we can't buy that one?" Each parcel of a plan is locked out in turn and the plan is solved again. You get the parcels that no plan can do without and, for the others, the loss that was found, the least that it could be, and the parcels that can stand in one for one. On the map, a loss that is not proven is hatched.
Give the plan by an expression or as polygons, such as the output of HS Reserve Selection. Without one, the best plan is found first.
A parcel may be replaceable at no loss and yet have no stand-in: then it takes several swaps. The figures hold for one parcel at a time, and do not add up.</source>
<translation>Responde a «¿y si no podemos comprar esa?». Se excluye por turno cada parcela de un plan y este se vuelve a resolver. Se obtienen las parcelas de las que ningún plan puede prescindir y, para las demás, la pérdida encontrada, la mínima posible y las parcelas que pueden sustituirlas una por una. En el mapa, una pérdida sin demostrar aparece rayada.
Indique el plan con una expresión o como polígonos, por ejemplo la salida de HS Reserve Selection. Si no lo indica, primero se busca el mejor plan.
Una parcela puede ser reemplazable sin pérdida y aun así no tener sustituta: entonces hacen falta varios intercambios. Las cifras valen para una parcela a la vez y no se suman.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Irreplaceability</source>
<translation>Irreemplazabilidad</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>The parcels of the plan, each with what is lost without it.</source>
<translation>Las parcelas del plan, cada una con lo que se pierde sin ella.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Each parcel that can replace one of the plan, one for one, with no loss of coverage.</source>
<translation>Cada parcela que puede reemplazar a una del plan, una por una, sin perder cobertura.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Every loss is proven</source>
<translation>Todas las pérdidas están demostradas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Parcels that can't go without a loss</source>
<translation>Parcelas que no se pueden quitar sin pérdida</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Parcels that every plan needs</source>
<translation>Parcelas que todo plan necesita</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>No limit is set, so the limit is the plan's number of parcels: {count:,}.</source>
<translation>No hay ningún límite, así que se usa el número de parcelas del plan: {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Species lost after solving again</source>
<translation>Especies perdidas tras volver a resolver</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Score lost after solving again</source>
<translation>Puntuación perdida tras volver a resolver</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Extra cost after solving again</source>
<translation>Costo adicional tras volver a resolver</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>The loss is proven</source>
<translation>La pérdida está demostrada</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Number of stand-ins</source>
<translation>Número de sustitutas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Loss found</source>
<translation>Pérdida encontrada</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Least possible loss</source>
<translation>Pérdida mínima posible</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/irreplaceability.py" />
<source>Stands in for</source>
<translation>Sustituye a</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/minimum_set.py" />
<source>Meet every target at the least cost</source>
<translation>Cumplir todas las metas al menor costo</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/minimum_set.py" />
<source>conservation,planning,minimum set,set covering,targets,marxan</source>
<translation>conservación,planificación,conjunto mínimo,cobertura de conjuntos,metas,marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/minimum_set.py" />
<source>Finds the fewest parcels that cover every species or, with a cost field, the cheapest. It also finds alternatives that cost the same.
A species is covered when any selected parcel holds it, unless you set targets. A target that is out of reach stops the run, unless you ask for it to be lowered.
For fewer and larger reserves, prefer a compact one and give an allowance, such as 0.05 for 5% more spending. Marxan's boundary weight, rules on patches and shares by region are under Advanced Parameters.
The log and the report give the answer, and say whether it is proven the cheapest or how much could at most be saved.</source>
<translation>Encuentra el menor número de parcelas que cubren todas las especies o, con un campo de costo, las más baratas. También encuentra alternativas que cuestan lo mismo.
Una especie está cubierta cuando alguna parcela seleccionada la alberga, salvo que defina metas. Una meta inalcanzable detiene la ejecución, salvo que pida rebajarla.
Para obtener menos reservas y más grandes, prefiera una compacta e indique un margen, como 0,05 para un 5% más de gasto. El peso del borde de Marxan, las reglas de fragmentos y las proporciones por región están en Parámetros avanzados.
El registro y el informe dan la respuesta, e indican si está demostrado que es la más barata o cuánto se podría ahorrar como máximo.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/minimum_shortfall.py" />
<source>Leaves no species far behind, at some loss to the average. What is left goes to the others.</source>
<translation>No deja muy atrás a ninguna especie, a costa de perder algo en el promedio. Lo que sobra va a las demás.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/minimum_shortfall.py" />
<source>Get closest to the targets within a budget</source>
<translation>Acercarse al máximo a las metas con un presupuesto</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/minimum_shortfall.py" />
<source>conservation,planning,minimum shortfall,targets,budget,prioritizr</source>
<translation>conservación,planificación,déficit mínimo,metas,presupuesto,prioritizr</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/minimum_shortfall.py" />
<source>Spends a budget, or a number of parcels, so that the species come as close to their targets as they can. Use it when there is not enough to meet them all.
Progress counts: a species that has half of its target earns half. What is beyond a target earns nothing. Give targets, such as 30 percent, or else any amount meets one.
The log and the report give the answer, and say whether it is proven the best or how far from the best it can at most be.</source>
<translation>Gasta un presupuesto, o un número de parcelas, de modo que las especies se acerquen lo más posible a sus metas. Úsela cuando no alcance para cumplirlas todas.
El avance cuenta: una especie con la mitad de su meta suma la mitad. Lo que excede una meta no suma nada. Indique metas, como el 30 por ciento; si no, cualquier cantidad las cumple.
El registro y el informe dan la respuesta, e indican si es un óptimo demostrado o a qué distancia puede estar, como máximo, de la mejor.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/plan_rasters.py" />
<source>Plan from rasters</source>
<translation>Planificar a partir de rásteres</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/plan_rasters.py" />
<source>conservation,planning,raster,cells,grid,targets,prioritizr,zonation</source>
<translation>conservación,planificación,ráster,celdas,cuadrícula,metas,prioritizr,zonation</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/plan_rasters.py" />
<source>Chooses cells straight from rasters of species, and writes the plan as a raster: 0 not chosen, 1 chosen, 2 locked in.
Every band is a species, and every cell of the cost raster is a parcel. Rasters on other grids are resampled by area.
With no limit, it finds the cheapest plan that meets every target, such as 30 percent of each species. With a number of parcels or a budget, it covers the most species.
For fewer and larger reserves, prefer a compact one and give an allowance, such as 0.05 for 5% more spending.</source>
<translation>Elige celdas directamente a partir de rásteres de especies y escribe el plan como un ráster: 0 no elegida, 1 elegida, 2 fijada.
Cada banda es una especie y cada celda del ráster de costos es una parcela. Los rásteres con otra cuadrícula se remuestrean por área.
Sin límite, encuentra el plan más barato que cumple todas las metas, como el 30 por ciento de cada especie. Con un número de parcelas o un presupuesto, cubre el máximo de especies.
Para obtener menos reservas y más grandes, prefiera una compacta e indique un margen, como 0,05 para un 5% más de gasto.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/plan_rasters.py" />
<source>0 is not chosen, 1 chosen, and 2 locked in.</source>
<translation>0 es no elegida, 1 elegida y 2 fijada.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/plan_rasters.py" />
<source>The share of the returned selections that hold each cell. A cell that is in all of them may still be replaceable.</source>
<translation>La proporción de las selecciones obtenidas que incluyen cada celda. Una celda que está en todas aún puede ser reemplazable.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/plan_rasters.py" />
<source>Not chosen</source>
<translation>No elegida</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>The price of compactness</source>
<translation>El precio de la compacidad</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>boundary,blm,calibrate,trade-off,fragmentation,marxan</source>
<translation>borde,blm,calibrar,compromiso,fragmentación,marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>Shows what fewer, larger reserves would cost: up to a dozen plans, from the best for your aim to those that spend up to 50% more for a short boundary. There is no range to choose.
The report has the curve and a small map of each plan. Each plan comes with the allowance and the boundary weight (Marxan's BLM) that lead to it in the other tools, and with a bound.
With no limit, the aim is to cover every species at the least cost.</source>
<translation>Muestra lo que costaría tener menos reservas y más grandes: hasta una docena de planes, desde el mejor para su objetivo hasta los que gastan hasta un 50% más por un borde corto. No hay que elegir ningún intervalo.
El informe trae la curva y un pequeño mapa de cada plan. Cada plan viene con el margen y el peso del borde (el BLM de Marxan) que llevan a él en las otras herramientas, y con una cota.
Sin límite, el objetivo es cubrir todas las especies al menor costo.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>A row per plan: its cost, boundary and patches, its allowance and weight, and its bound.</source>
<translation>Una fila por plan: su costo, borde y fragmentos, su margen y peso, y su cota.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>Plans</source>
<translation>Planes</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>The parcels of each plan. Tick one plan at a time in the Layers panel.</source>
<translation>Las parcelas de cada plan. Marque un plan a la vez en el panel Capas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>Plans on the curve</source>
<translation>Planes en la curva</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>Every plan is proven</source>
<translation>Todos los planes están demostrados</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>Allowance that admits it</source>
<translation>Margen que lo admite</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>Boundary weight that gives it</source>
<translation>Peso del borde que lo produce</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>Least boundary possible at its price</source>
<translation>Menor borde posible a su precio</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>Proven the most compact at its price</source>
<translation>Demostrado como el más compacto a su precio</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>Plan {step}. {caption}</source>
<translation>Plan {step}. {caption}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compactness_curve.py" />
<source>Plans by compactness</source>
<translation>Planes por compacidad</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Compare plans</source>
<translation>Comparar planes</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>difference,overlap,scenarios,marxan</source>
<translation>diferencia,coincidencia,escenarios,marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Sets two or more plans side by side: a map of where they differ, and their new spending, area, boundary, patches, overlap and progress toward each target.
A plan may come from any of these tools or from Marxan, or be any layer of parcels. Each is counted as it is, with the costs and targets that you give here. Nothing is searched for.
To compare zonings, give their table of zones (ZONES), under Advanced Parameters.</source>
<translation>Pone dos o más planes lado a lado: un mapa de dónde difieren, y su gasto nuevo, área, borde, fragmentos, coincidencia y avance hacia cada meta.
Un plan puede venir de cualquiera de estas herramientas o de Marxan, o ser cualquier capa de parcelas. Cada uno se calcula tal como está, con los costos y las metas que indique aquí. No se hace ninguna búsqueda.
Para comparar zonificaciones, indique su tabla de zonas (ZONES) en Parámetros avanzados.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Differences</source>
<translation>Diferencias</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>The parcels of any plan, each with the plans that hold it.</source>
<translation>Las parcelas de cualquiera de los planes, cada una con los planes que la incluyen.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Plans side by side</source>
<translation>Planes lado a lado</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>A row per plan: its cost, area, boundary and patches, and how it differs from the first.</source>
<translation>Una fila por plan: su costo, área, borde y fragmentos, y en qué difiere del primero.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Species by plan</source>
<translation>Especies por plan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>A row per species: its target, and how much of it each plan holds.</source>
<translation>Una fila por especie: su meta y cuánto incluye de ella cada plan.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Parcels in some plans but not in all</source>
<translation>Parcelas en algunos planes, pero no en todos</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Share of the new parcels that is in all plans</source>
<translation>Proporción de las parcelas nuevas que está en todos los planes</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>{letter} is {plan}.</source>
<translation>{letter} es {plan}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Class on the map</source>
<translation>Clase en el mapa</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Plans that hold it</source>
<translation>Planes que la incluyen</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>In {letter}: {plan}</source>
<translation>En {letter}: {plan}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Differences between plans</source>
<translation>Diferencias entre planes</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Plans that protect it</source>
<translation>Planes que la protegen</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Layer or file</source>
<translation>Capa o archivo</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Area that is not locked in (km²)</source>
<translation>Área no fijada (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Parcels that A lacks</source>
<translation>Parcelas que A no tiene</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Parcels of A that it lacks</source>
<translation>Parcelas de A que le faltan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Overlap with A</source>
<translation>Coincidencia con A</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/compare.py" />
<source>Covered by {plan}</source>
<translation>Cubierta por {plan}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>The curve runs up to this many parcels. With a budget, it is a limit at every step.</source>
<translation>La curva llega hasta este número de parcelas. Con un presupuesto, es un límite en cada paso.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>If given, the curve runs over steps of money up to this. It needs a cost field.</source>
<translation>Si se indica, la curva recorre pasos de dinero hasta este valor. Necesita un campo de costo.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>Step (parcels or money)</source>
<translation>Paso (parcelas o dinero)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>From one point of the curve to the next. By default one parcel, or a tenth of the budget.</source>
<translation>De un punto de la curva al siguiente. De forma predeterminada, una parcela o la décima parte del presupuesto.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>Count progress toward the targets</source>
<translation>Contar el avance hacia las metas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>Each step then gets closest to the targets. Otherwise a target counts only when it is met.</source>
<translation>Cada paso se acerca entonces al máximo a las metas. Si no, una meta solo cuenta cuando se cumple.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>Coverage curve</source>
<translation>Curva de cobertura</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>Shows what more land or money would buy: the most species that 1, 2, 3... parcels can cover, up to the number that you give. With a budget, it runs over steps of the budget instead.
With targets that the budget can't all meet, count progress toward them: the curve then shows the mean share of the targets that is met.
Each step comes with a bound that no selection can beat.
Each step is a plan of its own: the best 10 parcels need not contain the best 9. So the curve is not an order in which to buy. To build on parcels that you have, lock them in.</source>
<translation>Muestra qué se lograría con más terreno o más dinero: el máximo de especies que pueden cubrir 1, 2, 3... parcelas, hasta el número que indique. Con un presupuesto, recorre en cambio pasos del presupuesto.
Si el presupuesto no alcanza para todas las metas, cuente el avance hacia ellas: la curva muestra entonces el cumplimiento medio de las metas.
Cada paso viene con una cota que ninguna selección puede superar.
Cada paso es un plan independiente: las 10 mejores parcelas no tienen por qué incluir las 9 mejores. Por eso la curva no es un orden de compra. Para partir de parcelas que ya tiene, fíjelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>A row per step: its limit, the species covered, the bound, and whether it is proven.</source>
<translation>Una fila por paso: su límite, las especies cubiertas, la cota y si está demostrado.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>Selection at each step</source>
<translation>Selección en cada paso</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>The parcels of each step. Tick one step at a time in the Layers panel.</source>
<translation>Las parcelas de cada paso. Marque un paso a la vez en el panel Capas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>Steps of the curve</source>
<translation>Pasos de la curva</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>The step is {step:g}. Use a number above 0; a whole one if it counts parcels.</source>
<translation>El paso es {step:g}. Use un número mayor que 0; entero si cuenta parcelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>The curve would have over {most:,} steps. Use a larger step (STEP) or a lower limit.</source>
<translation>La curva tendría más de {most:,} pasos. Use un paso mayor (STEP) o un límite más bajo.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>Most parcels</source>
<translation>Máximo de parcelas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>Step</source>
<translation>Paso</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/coverage_curve.py" />
<source>No selection has a better value than</source>
<translation>Ninguna selección tiene un valor mejor que</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/given_plans.py" />
<source>Plans to compare</source>
<translation>Planes por comparar</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/given_plans.py" />
<source>Two or more: layers of a plan's parcels, layers of all parcels with a 0/1 field such as solution_1, or Marxan solution files. They are called A, B and so on, in order.</source>
<translation>Dos o más: capas con las parcelas de un plan, capas de todas las parcelas con un campo 0/1 como solution_1, o archivos de solución de Marxan. Se llaman A, B, etc., en orden.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/given_plans.py" />
<source>Choose from 2 to {most} plans to compare (PLANS), not {count:,}.</source>
<translation>Elija de 2 a {most} planes por comparar (PLANS), no {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/given_plans.py" />
<source>Plan {letter} is empty. Choose a layer or a file for it.</source>
<translation>El plan {letter} está vacío. Elija para él una capa o un archivo.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/given_plans.py" />
<source>no. {place}</source>
<translation>n.º {place}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/given_plans.py" />
<source>step {name}</source>
<translation>paso {name}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/given_plans.py" />
<source>in {folder}</source>
<translation>en {folder}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/given_plans.py" />
<source>layer {name}</source>
<translation>capa {name}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/given_plans.py" />
<source>A layer with no name</source>
<translation>Una capa sin nombre</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/given_plans.py" />
<source>{name}, where {condition}</source>
<translation>{name}, donde {condition}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Plan to put in order, by expression</source>
<translation>Plan por ordenar, por expresión</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Plan to put in order, as polygons</source>
<translation>Plan por ordenar, como polígonos</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Budget of each stage</source>
<translation>Presupuesto de cada etapa</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>The new money of each stage, such as 200; 300; 500. Without costs, numbers of parcels. What a stage can't spend carries over. By default, five like sums.</source>
<translation>El dinero nuevo de cada etapa, como 200; 300; 500. Sin costos, números de parcelas. Lo que una etapa no puede gastar pasa a la siguiente. De forma predeterminada, cinco sumas iguales.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>The budgets of the stages (STAGE_BUDGETS) can't be read at {texts}. Give numbers of zero or more, with a decimal point, no thousands separators, and semicolons between, such as 1500; 2000.5.</source>
<translation>No se pueden leer los presupuestos de las etapas (STAGE_BUDGETS) en {texts}. Indique números de cero o más, con punto decimal, sin separador de miles y separados por punto y coma, como 1500; 2000.5.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>There are {count:,} stages. Give {most} budgets or fewer.</source>
<translation>Hay {count:,} etapas. Indique {most} presupuestos o menos.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>With a compact reserve, each stage is chosen for its shape too, as money may end with any.</source>
<translation>Con una reserva compacta, cada etapa se elige también por su forma, ya que el dinero puede acabarse en cualquiera.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>How much a stage may give up for its shape: 0.05 is 5% of what its money could gain.</source>
<translation>Cuánto puede ceder una etapa por su forma: 0,05 es el 5% de lo que podría ganar con su dinero.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>The allowance (ALLOWANCE) is {share:g}, which is {share:.0%}, so a stage could give up all its gain and buy nothing. Give less than 1: for 5%, give 0.05.</source>
<translation>El margen (ALLOWANCE) es {share:g}, es decir, el {share:.0%}, así que una etapa podría ceder toda su ganancia y no comprar nada. Indique menos de 1: para el 5%, indique 0,05.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Order of purchase</source>
<translation>Orden de compra</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>priority,ranking,schedule,stages,zonation</source>
<translation>prioridad,clasificación,calendario,etapas,zonation</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Says what to buy first, so that the targets are as nearly met as they can be whenever the money stops. Every stage contains the one before.
Give a plan, such as the output of another tool, to order its parcels. Without one, the whole landscape is ranked, as in Zonation. Locked-in parcels are taken as already bought.
The report shows the mean and the worst-off species against spending, and how much better a plan made for each stage's money alone could do.
Prefer a compact reserve to keep each stage together. Every stage keeps the patch rules and the greatest shares and limits, and the last keeps the least ones too.</source>
<translation>Indica qué comprar primero para que las metas estén lo más cerca posible de cumplirse cuando se acabe el dinero, sea cuando sea. Cada etapa contiene la anterior.
Indique un plan, como la salida de otra herramienta, para ordenar sus parcelas. Si no lo indica, se jerarquiza todo el paisaje, como en Zonation. Las parcelas fijadas se consideran ya compradas.
El informe muestra la media y la especie peor atendida frente al gasto, y cuánto mejor podría ser un plan hecho solo para el dinero de cada etapa.
Prefiera una reserva compacta para mantener unida cada etapa. Todas las etapas respetan las reglas de fragmentos y las proporciones y límites máximos, y la última respeta también los mínimos.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>The parcels with their rank and stage, and the spending and the shares met after each.</source>
<translation>Las parcelas con su puesto y su etapa, y el gasto y el cumplimiento tras cada una.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Stages</source>
<translation>Etapas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>A row per stage: what it buys and achieves, beside the best plan for the same money.</source>
<translation>Una fila por etapa: qué compra y qué logra, junto al mejor plan con el mismo dinero.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Spending in all stages</source>
<translation>Gasto en todas las etapas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Proven the best order</source>
<translation>Orden óptimo demostrado</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>These parcels of the plan are locked out, so they are not in the order: {parcels}.</source>
<translation>Estas parcelas del plan están excluidas, así que no figuran en el orden: {parcels}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Stages of purchase</source>
<translation>Etapas de compra</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Rank (1 is first)</source>
<translation>Puesto (1 es el primero)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>New spending up to here</source>
<translation>Gasto nuevo hasta aquí</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Mean share of the targets met</source>
<translation>Cumplimiento medio de las metas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Share met for the worst-off species</source>
<translation>Cumplimiento de la especie peor atendida</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Its budget</source>
<translation>Su presupuesto</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Parcels that it buys</source>
<translation>Parcelas que compra</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Their cost</source>
<translation>Su costo</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>New spending by its end</source>
<translation>Gasto nuevo al terminar</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>Mean share of the best plan found for that money</source>
<translation>Cumplimiento medio del mejor plan encontrado con ese dinero</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/questions/priorities.py" />
<source>No plan has a mean share above</source>
<translation>Ningún plan tiene un cumplimiento medio mayor que</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/rank_rasters.py" />
<source>Rank a landscape</source>
<translation>Jerarquizar un paisaje</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/rank_rasters.py" />
<source>conservation,raster,cells,rank,priority,zonation</source>
<translation>conservación,ráster,celdas,jerarquía,prioridad,zonation</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/rank_rasters.py" />
<source>Ranks every cell from 0 to 1, so that any top share of the land is a balanced plan: the cells above 0.7 are the best 30%.
It needs no targets. A species counts for more while little of it is held, so the worst-off are not left behind.
Locked-in cells, such as existing reserves, come first, and the rest complements them.</source>
<translation>Jerarquiza todas las celdas de 0 a 1, de modo que cualquier fracción superior del territorio sea un plan equilibrado: las celdas por encima de 0,7 son el mejor 30%.
No necesita metas. Una especie cuenta más mientras se incluye poco de ella, así que las peor atendidas no se quedan atrás.
Las celdas fijadas, como las reservas existentes, van primero, y el resto las complementa.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/rank_rasters.py" />
<source>From 0 to 1, with the best cell highest.</source>
<translation>De 0 a 1; la mejor celda tiene el valor más alto.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/rank_rasters.py" />
<source>Ranking</source>
<translation>Jerarquía</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/rank_rasters.py" />
<source>Mean share of the species held, averaged along the ranking</source>
<translation>Proporción media incluida de las especies, promediada a lo largo de la jerarquía</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/rank_rasters.py" />
<source>Share of the worst-off species held, averaged along the ranking</source>
<translation>Proporción incluida de la especie peor atendida, promediada a lo largo de la jerarquía</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/reports.py" />
<source>An expression of {length:,} characters, too long to print</source>
<translation>Una expresión de {length:,} caracteres, demasiado larga para imprimirla</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/reports.py" />
<source>only some of its features</source>
<translation>solo algunos de sus objetos</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/reports.py" />
<source>with unsaved edits</source>
<translation>con ediciones sin guardar</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/select.py" />
<source>HS Reserve Selection</source>
<translation>HS Reserve Selection</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/select.py" />
<source>conservation,planning,harmony search,maximal covering,species,marxan</source>
<translation>conservación,planificación,búsqueda armónica,cobertura máxima,especies,marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/select.py" />
<source>Chooses the parcels that together cover the most species, within a number of parcels, a budget or both. It also finds alternatives that are as good.
For a first run, pick a layer with a 0/1 column per species, and type the number of parcels to select. The species may instead come from an occurrence table, such as the 'Species per parcel' tools write.
The log and the report give the answer, and say whether it is proven the best or how far from the best it can at most be. If fewer parcels do as well, you get fewer.
A species is covered when any selected parcel holds it. Targets, weights, compactness, patches and regions are under Advanced Parameters.
The method extends the Harmony Search of Geem and Williams.</source>
<translation>Elige las parcelas que juntas cubren el máximo de especies, dentro de un número de parcelas, un presupuesto o ambos. También encuentra alternativas igual de buenas.
Para una primera ejecución, elija una capa con una columna 0/1 por especie y escriba el número de parcelas por seleccionar. Las especies también pueden venir de una tabla de presencias, como las que escriben las herramientas «Especies por parcela».
El registro y el informe dan la respuesta, e indican si es un óptimo demostrado o a qué distancia puede estar, como máximo, de la mejor. Si con menos parcelas se logra lo mismo, se obtienen menos.
Una especie está cubierta cuando alguna parcela seleccionada la alberga. Las metas, los pesos, la compacidad, los fragmentos y las regiones están en Parámetros avanzados.
El método amplía la búsqueda armónica (Harmony Search) de Geem y Williams.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/writer.py" />
<source>The species columns are left out of {key}: its format can't hold so many.</source>
<translation>Las columnas de especies se omiten en {key}: su formato no admite tantas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/writer.py" />
<source>Species in the parcel</source>
<translation>Especies en la parcela</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/writer.py" />
<source>Covered species lost if it goes</source>
<translation>Especies cubiertas que se pierden sin ella</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zone_layers.py" />
<source>Zone by zone</source>
<translation>Zona por zona</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zone_layers.py" />
<source>With zones, a row for each: its parcels, area, cost and patches.</source>
<translation>Con zonas, una fila por cada una: sus parcelas, área, costo y fragmentos.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zone_layers.py" />
<source>Cost in its zone</source>
<translation>Costo en su zona</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zone_layers.py" />
<source>Locked to its zone</source>
<translation>Fijada a su zona</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zone_layers.py" />
<source>Share of the zonings that protect it</source>
<translation>Proporción de las zonificaciones que la protegen</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zone_layers.py" />
<source>Has this zone in the best, too</source>
<translation>Tiene esta zona también en la mejor</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zone_layers.py" />
<source>Zone in the previous plan</source>
<translation>Zona en el plan anterior</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zoning.py" />
<source>Divide into zones</source>
<translation>Dividir en zonas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zoning.py" />
<source>conservation,planning,zones,zoning,marine,no-take,buffer,fishing,marxan</source>
<translation>conservación,planificación,zonas,zonificación,marino,no extracción,amortiguamiento,pesca,marxan</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zoning.py" />
<source>Gives each parcel one of several zones, each with its own cost and its own worth to the species. With no limit, it finds the cheapest zoning that meets every target.
The table of zones needs the columns zone, cost and contribution, and rows such as these: open, 0, 0; limited use, 0.3, 0.5; no-take, 1, 1. The first zone is what is left when nothing is decided. Parcels that are locked in get the last.
The table of limits can say that no-take is at most 20% of the area, or that a use keeps 85% of its catch.
For fewer and larger patches, prefer a compact reserve and give an allowance, such as 0.05 for 5% more spending.</source>
<translation>Asigna a cada parcela una de varias zonas, cada una con su propio costo y su propio valor para las especies. Sin límite, encuentra la zonificación más barata que cumple todas las metas.
La tabla de zonas necesita las columnas zone, cost y contribution, y filas como estas: abierta, 0, 0; uso limitado, 0.3, 0.5; sin extracción, 1, 1. La primera zona es lo que queda cuando no se decide nada. Las parcelas fijadas reciben la última.
La tabla de límites puede indicar que la zona sin extracción ocupe como máximo el 20% del área, o que un uso conserve el 85% de su captura.
Para obtener menos fragmentos y más grandes, prefiera una reserva compacta e indique un margen, como 0,05 para un 5% más de gasto.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zoning.py" />
<source>Zoning</source>
<translation>Zonificación</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zoning.py" />
<source>Every parcel, with the name of its zone in hs_zone.</source>
<translation>Todas las parcelas, con el nombre de su zona en hs_zone.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zoning.py" />
<source>Other zonings. Tick the layer, then each in turn, to see where it differs from the best.</source>
<translation>Otras zonificaciones. Marque la capa y luego cada una para ver dónde difiere de la mejor.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/plan/zoning.py" />
<source>Every parcel, with the share of the zonings that protect it, and that give it each zone.</source>
<translation>Todas las parcelas, con la proporción de las zonificaciones que las protegen y de las que les dan cada zona.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/band_sums.py" />
<source>{band} has the value {value:g}, so it does not hold classes. Change 'The cells hold' (CELL_VALUES), or reclassify it first.</source>
<translation>{band} tiene el valor {value:g}, así que no contiene clases. Cambie «Las celdas contienen» (CELL_VALUES) o reclasifique antes el ráster.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>Create hexagon parcels</source>
<translation>Crear parcelas hexagonales</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>Covers a study area with hexagons of one size, to serve as parcels.
A hexagon's id, in the field 'parcel', comes from its place. It stays the same as long as the size and the CRS do, whichever other hexagons are kept. Another size or CRS gives other ids, so tabulate the species again for a new grid.
A study area in degrees, or on a map that distorts areas such as Web Mercator, gets an equal-area CRS, which the log names.</source>
<translation>Cubre un área de estudio con hexágonos de un mismo tamaño, para usarlos como parcelas.
El id de un hexágono, en el campo 'parcel', depende de su posición. No cambia mientras no cambien el tamaño ni el SRC, sean cuales sean los demás hexágonos que se conserven. Otro tamaño u otro SRC dan otros id, así que vuelva a tabular las especies para una cuadrícula nueva.
Un área de estudio en grados, o en un mapa que distorsiona las áreas, como Web Mercator, recibe un SRC de áreas iguales, que se indica en el registro.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>Least share inside the study area (%)</source>
<translation>Proporción mínima dentro del área de estudio (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>0 keeps every hexagon that reaches into the study area, and 100 only those wholly inside.</source>
<translation>Con 0 se conserva todo hexágono que entre en el área de estudio, y con 100 solo los que quedan totalmente dentro.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>Clip hexagons to the study area</source>
<translation>Recortar los hexágonos al área de estudio</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>Cuts off what lies outside, so that parcels on the edge are smaller.</source>
<translation>Corta lo que queda fuera, de modo que las parcelas del borde son más pequeñas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>CRS of the grid</source>
<translation>SRC de la cuadrícula</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>A projected CRS. Set it to give different study areas the same grid and ids.</source>
<translation>Un SRC proyectado. Defínalo para que distintas áreas de estudio tengan la misma cuadrícula y los mismos id.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>Hexagon parcels</source>
<translation>Parcelas hexagonales</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>The hexagons, with their id and area.</source>
<translation>Los hexágonos, con su id y su área.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>Number of parcels</source>
<translation>Número de parcelas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>Areas can't be compared in {own}, so the grid is in the equal-area CRS {crs}.</source>
<translation>En {own} no se pueden comparar áreas, así que la cuadrícula está en el SRC de áreas iguales {crs}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>A hexagon's area must be from {least:f} to {most:,.10g} km².</source>
<translation>El área de un hexágono debe estar entre {least:f} y {most:,.10g} km².</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>No hexagon of {km2:,.10g} km² has {percent:g}% of its area inside the study area. Use smaller hexagons or a lower share.</source>
<translation>Ningún hexágono de {km2:,.10g} km² tiene el {percent:g}% de su área dentro del área de estudio. Use hexágonos más pequeños o una proporción menor.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>Hexagons of {km2:,.10g} km² created: {count:,}.</source>
<translation>Hexágonos de {km2:,.10g} km² creados: {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>the study area</source>
<translation>la capa del área de estudio</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>The study area has no polygon. Check the layer, its filter and selection.</source>
<translation>El área de estudio no tiene ningún polígono. Revise la capa, su filtro y su selección.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>The study area lies off the map of its CRS, {crs}. Check that the CRS is right.</source>
<translation>El área de estudio queda fuera del mapa de su SRC, {crs}. Compruebe que el SRC es correcto.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>Equal hexagons can't be drawn over the study area in {crs}. Choose a projected CRS made for this region, or leave the CRS of the grid empty.</source>
<translation>En {crs} no se pueden trazar hexágonos iguales sobre el área de estudio. Elija un SRC proyectado propio de esta región o deje vacío el SRC de la cuadrícula.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>The CRS of the grid distorts areas here by up to {share:.0%}, so the hexagons differ from the size asked for. Leave it empty to get an equal-area CRS.</source>
<translation>El SRC de la cuadrícula distorsiona aquí las áreas hasta un {share:.0%}, así que los hexágonos difieren del tamaño pedido. Déjelo vacío para obtener un SRC de áreas iguales.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/hexgrid.py" />
<source>The study area needs at least {count:,.0f} hexagons of {km2:,.10g} km², and the limit is {most:,}. Use larger hexagons, or a smaller study area.</source>
<translation>El área de estudio necesita al menos {count:,.0f} hexágonos de {km2:,.10g} km² y el límite es {most:,}. Use hexágonos más grandes o un área de estudio menor.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/job.py" />
<source>CRS of the data, if they have none</source>
<translation>SRC de los datos, si no tienen</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/job.py" />
<source>Data that have their own CRS keep it.</source>
<translation>Los datos que tienen su propio SRC lo conservan.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/job.py" />
<source>Amount (km²)</source>
<translation>Cantidad (km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/job.py" />
<source>the parcel layer</source>
<translation>la capa de parcelas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/job.py" />
<source>These parcels overlap their neighbours a little, and what lies in an overlap counts in both: {ids}. To mend that, run 'Snap geometries to layer'.</source>
<translation>Estas parcelas se superponen un poco con sus vecinas, y lo que cae en la superposición cuenta en ambas: {ids}. Para corregirlo, ejecute «Ajustar geometrías a capa».</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/job.py" />
<source>These parcels lie off the map of {crs}, and get nothing from data in that CRS: {ids}.</source>
<translation>Estas parcelas quedan fuera del mapa de {crs} y no reciben nada de los datos en ese SRC: {ids}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/job.py" />
<source>If they are rival outlines that are meant to overlap, set 'Suspect data' (SCREENING) to 2.</source>
<translation>Si son delimitaciones alternativas que deben superponerse, ponga «Datos sospechosos» (SCREENING) en 2.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/sieve.py" />
<source>Leave out what is plainly wrong, and warn of what is doubtful</source>
<translation>Omitir lo claramente erróneo y advertir de lo dudoso</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/sieve.py" />
<source>Leave out what is doubtful too</source>
<translation>Omitir también lo dudoso</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/sieve.py" />
<source>Keep both, with a warning</source>
<translation>Conservar ambos, con una advertencia</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/sieve.py" />
<source>Suspect data</source>
<translation>Datos sospechosos</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/sieve.py" />
<source>{items} kept but doubtful, {reason}: {count:,}. To leave them out, set SCREENING to 1 ({option}).</source>
<translation>{items} que se conservan pese a las dudas, {reason}: {count:,}. Para que se omitan, ponga SCREENING en 1 ({option}).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/sieve.py" />
<source>{items} left out, {reason}: {count:,}.</source>
<translation>{items} que se omiten, {reason}: {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/sieve.py" />
<source>{items} left out, {reason}: {count:,}. To keep them, set SCREENING to 2 ({option}).</source>
<translation>{items} que se omiten, {reason}: {count:,}. Para que se conserven, ponga SCREENING en 2 ({option}).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/sieve.py" />
<source>by the filter</source>
<translation>por el filtro</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/sieve.py" />
<source>A plain table has no geometry. In FILTER, use the fields of its coordinates.</source>
<translation>Una tabla simple no tiene geometría. En FILTER, use los campos de sus coordenadas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Rasters</source>
<translation>Rásteres</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>One or more rasters, each with one band or many. Every band is a species.</source>
<translation>Uno o más rásteres, cada uno con una banda o varias. Cada banda es una especie.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Least value that counts</source>
<translation>Valor mínimo que cuenta</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Cells with a lower value are absent. The others keep their value.</source>
<translation>Las celdas con un valor menor son ausencias. Las demás conservan su valor.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Presence, suitability or density (value x km²)</source>
<translation>Presencia, idoneidad o densidad (valor x km²)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Counts per cell (summed)</source>
<translation>Conteos por celda (se suman)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Classes (km² of each)</source>
<translation>Clases (km² de cada una)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Probabilities that the species is in the cell</source>
<translation>Probabilidades de que la especie esté en la celda</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>The cells hold</source>
<translation>Las celdas contienen</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>With classes, each class is a species, named as in the raster's legend.</source>
<translation>Con clases, cada clase es una especie, con el nombre que tiene en la leyenda del ráster.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Species and future of each band</source>
<translation>Especie y futuro de cada banda</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>A table with the fields band (its name or number), species and perhaps future.</source>
<translation>Una tabla con los campos band (su nombre o número), species y, si procede, future.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>{title} is not a raster. Choose rasters only.</source>
<translation>{title} no es un ráster. Elija solo rásteres.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Amounts are each cell's value x km². For counts per cell or classes, set CELL_VALUES.</source>
<translation>Las cantidades son el valor de cada celda x km². Para conteos por celda o clases, defina CELL_VALUES.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Amounts are sums of the cells' counts. A cell on an edge is shared by area.</source>
<translation>Las cantidades son sumas de los conteos de las celdas. Una celda situada en un borde se reparte por área.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Amounts are the km² of each class.</source>
<translation>Las cantidades son los km² de cada clase.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>A parcel's probability is the highest of its cells, lowered for one that is partly outside.</source>
<translation>La probabilidad de una parcela es la mayor de sus celdas, reducida si la celda queda en parte fuera.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Cells</source>
<translation>Celdas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>with the value {value}, which looks like undeclared NoData in {bands}</source>
<translation>con el valor {value}, que parece un valor «sin datos» no declarado en {bands}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>These bands have negative values, as a map of gains and losses does: {bands}. An amount can't be negative, and leaving the losses out would favour the wrong parcels. Give the amounts themselves or, if such cells mean absence, set 'Suspect data' (SCREENING) to 1.</source>
<translation>Estas bandas tienen valores negativos, como un mapa de ganancias y pérdidas: {bands}. Una cantidad no puede ser negativa, y omitir las pérdidas favorecería a las parcelas equivocadas. Indique las cantidades mismas o, si esas celdas significan ausencia, ponga «Datos sospechosos» (SCREENING) en 1.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Cells with negative values were left out as absent, in: {bands}.</source>
<translation>Las celdas con valores negativos se omitieron como ausencias, en: {bands}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>These bands seem to hold classes, since they have category names or a palette: {bands}. For a species per class, set CELL_VALUES to 2 (Classes). If the values are amounts, set 'Suspect data' (SCREENING) to 2.</source>
<translation>Estas bandas parecen contener clases, porque tienen nombres de categorías o una paleta: {bands}. Para una especie por clase, ponga CELL_VALUES en 2 (Clases). Si los valores son cantidades, ponga «Datos sospechosos» (SCREENING) en 2.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>These bands seem to hold classes, but were added up as amounts: {bands}.</source>
<translation>Estas bandas parecen contener clases, pero se sumaron como cantidades: {bands}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Classes</source>
<translation>Clases</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>named '{name}'</source>
<translation>con el nombre «{name}»</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>Bands left out because {table} has no row for them ({count:,}): {bands}.</source>
<translation>Bandas omitidas porque no tienen fila en {table} ({count:,}): {bands}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>More than one band would be the species {names}. Rename the files, give each band its own species or future (BANDS) or, if they are tiles of one map, join them with 'Build virtual raster'.</source>
<translation>Más de una banda sería la especie {names}. Cambie el nombre de los archivos, dé a cada banda su propia especie o futuro (BANDS) o, si son teselas de un mismo mapa, únalas con «Construir ráster virtual».</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>The value {value} is far above all the others in {bands}, and may stand for NoData. If it does, declare it in the layer's properties, or set 'Suspect data' (SCREENING) to 1 to leave it out. If it is meant, set that to 2.</source>
<translation>El valor {value} está muy por encima de todos los demás en {bands} y puede significar «sin datos». Si es así, declárelo en las propiedades de la capa o ponga «Datos sospechosos» (SCREENING) en 1 para omitirlo. Si es un valor real, póngalo en 2.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>{band} runs from {low:g} to {high:g}, but a probability is from 0 to 1. If these are logits, convert them with the Raster Calculator. If {low:g} stands for NoData, declare it.</source>
<translation>{band} va de {low:g} a {high:g}, pero una probabilidad va de 0 a 1. Si son logits, conviértalos con la Calculadora ráster. Si {low:g} significa «sin datos», declárelo.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/species_rasters.py" />
<source>{band} runs from {low:g} to {high:g}, but a probability is from 0 to 1. If its scale is 0 to {scale:,.0f}, divide it by that with the Raster Calculator.</source>
<translation>{band} va de {low:g} a {high:g}, pero una probabilidad va de 0 a 1. Si su escala es de 0 a {scale:,.0f}, divida entre ese número con la Calculadora ráster.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Give the two outputs to HS Reserve Selection as its parcels and its table of occurrences.</source>
<translation>Pase las dos salidas a HS Reserve Selection como sus parcelas y su tabla de presencias.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Hexagons, or any other polygons.</source>
<translation>Hexágonos o cualquier otro polígono.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Such as fossils, zoo animals, lost ranges and placeholders. The log counts them by reason.</source>
<translation>Por ejemplo, fósiles, animales de zoológico, distribuciones perdidas y valores de relleno. El registro los cuenta por motivo.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>If empty: the field 'parcel', or else the feature id. Both outputs have it as 'parcel'.</source>
<translation>Si se deja vacío: el campo 'parcel' o, en su defecto, el id de objeto. Ambas salidas lo llevan como 'parcel'.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>None</source>
<translation>Ninguna</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Presence (0 or 1)</source>
<translation>Presencia (0 o 1)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Amounts</source>
<translation>Cantidades</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>A column per species</source>
<translation>Una columna por especie</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Adds the species to the parcel layer too. The table of occurrences is enough for planning.</source>
<translation>Añade las especies también a la capa de parcelas. Para planificar basta la tabla de presencias.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>A row for each species in each parcel: parcel, species, amount.</source>
<translation>Una fila por cada especie en cada parcela: parcel, species, amount.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Parcels with richness</source>
<translation>Parcelas con riqueza</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Species found in the parcels</source>
<translation>Especies encontradas en las parcelas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>{count:,} species found, in {occupied:,} of the {parcels:,} parcels.</source>
<translation>Especies encontradas: {count:,}, en {occupied:,} de las {parcels:,} parcelas.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>No species was found in any parcel. Check that the data and the parcels overlap on the map, that each has the right CRS, and what the log says was left out.</source>
<translation>No se encontró ninguna especie en ninguna parcela. Compruebe que los datos y las parcelas se superponen en el mapa y que cada uno tiene el SRC correcto, y vea en el registro qué se omitió.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Species found in no parcel, and left out ({count:,}): {names}.</source>
<translation>Especies que no están en ninguna parcela y se omitieron ({count:,}): {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>The table is keyed on the feature ids of {layer}, which change when features are deleted or sorted. For lasting ids, set 'Parcel id' (ID_FIELD).</source>
<translation>La tabla usa como clave los id de objeto de {layer}, que cambian al eliminar u ordenar objetos. Para tener id duraderos, defina «Id de parcela» (ID_FIELD).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Feature id of</source>
<translation>Id de objeto de</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Species richness</source>
<translation>Riqueza de especies</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>Leave out the column per species: the table of occurrences holds the same, at any size.</source>
<translation>Prescinda de la columna por especie: la tabla de presencias contiene lo mismo, con cualquier tamaño.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>A shapefile cuts species names to 10 letters. A GeoPackage keeps them.</source>
<translation>Un shapefile recorta los nombres de especies a 10 letras. Un GeoPackage los conserva.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate.py" />
<source>In the output, these fields of the parcels give way to species of the same name: {names}.</source>
<translation>En la salida, estos campos de las parcelas ceden su lugar a especies del mismo nombre: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>Species per parcel from points</source>
<translation>Especies por parcela a partir de puntos</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>Counts the sightings of each species in each parcel. They may be a point layer, or a plain table with coordinates, such as a download from GBIF, eBird or iNaturalist.
A point on the edge between two parcels counts once. Fossils, captive animals and the like are left out. The log says how many records, and why.</source>
<translation>Cuenta los avistamientos de cada especie en cada parcela. Pueden ser una capa de puntos o una tabla simple con coordenadas, como una descarga de GBIF, eBird o iNaturalist.
Un punto en el borde entre dos parcelas cuenta una sola vez. Se omiten fósiles, animales en cautiverio y similares. El registro de la ejecución indica cuántos y por qué.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>A point layer, or a table (CSV, spreadsheet) with a row per record.</source>
<translation>Una capa de puntos, o una tabla (CSV, hoja de cálculo) con una fila por registro.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>Count field (1 per record if empty)</source>
<translation>Campo de conteo (1 por registro si se deja vacío)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>The number of individuals. A blank count is 1.</source>
<translation>El número de individuos. Un conteo en blanco es 1.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>Longitude or x field</source>
<translation>Campo de longitud o x</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>For a plain table. If empty: a field such as 'longitude' or 'x'.</source>
<translation>Para una tabla simple. Si se deja vacío: un campo como 'longitude' o 'x'.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>Latitude or y field</source>
<translation>Campo de latitud o y</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>For a plain table. If empty: a field such as 'latitude' or 'y'.</source>
<translation>Para una tabla simple. Si se deja vacío: un campo como 'latitude' o 'y'.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>Present or absent field</source>
<translation>Campo de presencia o ausencia</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>Leaves out 'absent', 'no' and 0. If empty: a field such as 'occurrenceStatus'.</source>
<translation>Omite 'absent', 'no' y 0. Si se deja vacío: un campo como 'occurrenceStatus'.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>Use only records where</source>
<translation>Usar solo los registros donde</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>An expression on the fields of the sightings, such as year &gt;= 1950.</source>
<translation>Una expresión sobre los campos de los avistamientos, como year &gt;= 1950.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>Records</source>
<translation>Registros</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>no species name</source>
<translation>sin nombre de especie</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>no coordinates</source>
<translation>sin coordenadas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>outside the parcels</source>
<translation>fuera de las parcelas</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>whole degrees</source>
<translation>en grados enteros</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>{used:,} of {count:,} records were used.</source>
<translation>Se usaron {used:,} de {count:,} registros.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>{table} holds lines or polygons. Choose points, or tabulate it as a range map.</source>
<translation>{table} contiene líneas o polígonos. Elija puntos, o tabule la capa como mapa de distribución.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>X and Y seem swapped: X_FIELD is '{x}' and Y_FIELD is '{y}'. X runs west to east.</source>
<translation>X e Y parecen intercambiados: X_FIELD es «{x}» e Y_FIELD es «{y}». X va de oeste a este.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>Longitude and latitude are taken as WGS 84. Set DATA_CRS if they are not.</source>
<translation>La longitud y la latitud se toman como WGS 84. Defina DATA_CRS si no lo son.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>place less certain than the size of the parcel ({field})</source>
<translation>ubicación con más incertidumbre que el tamaño de la parcela ({field})</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_points.py" />
<source>X and Y seem swapped: most records lie outside the parcels, and more lie inside the other way round. Check that X is the longitude or easting (X_FIELD), and Y the latitude.</source>
<translation>X e Y parecen intercambiados: la mayoría de los registros cae fuera de las parcelas, y al invertirlos caen más dentro. Compruebe que X es la longitud o la coordenada este (X_FIELD), e Y la latitud.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>Species per parcel from range maps</source>
<translation>Especies por parcela a partir de mapas de distribución</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>Measures the km² of each species' range in each parcel. The maps may be one layer with a field that names the species, or a file per species.
Where polygons of one species overlap, the land counts once. Polygons whose fields mark the species as absent or extinct are left out, as in IUCN maps. For others, use the filter.</source>
<translation>Mide los km² del área de distribución de cada especie en cada parcela. Los mapas pueden ser una sola capa con un campo que nombra la especie, o un archivo por especie.
Donde se superponen polígonos de una misma especie, el terreno cuenta una sola vez. Se omiten los polígonos cuyos campos marcan la especie como ausente o extinta, como en los mapas de la UICN. Para otros casos, use el filtro.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>Range maps</source>
<translation>Mapas de distribución</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>One or more polygon layers.</source>
<translation>Una o más capas de polígonos.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>Species field (found by name, or file names, if empty)</source>
<translation>Campo de especie (si se deja vacío, se busca por nombre o se usan los nombres de archivo)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>If empty: a field such as 'species', 'sci_name' or 'binomial', or else the file's name.</source>
<translation>Si se deja vacío: un campo como 'species', 'sci_name' o 'binomial' o, en su defecto, el nombre del archivo.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>Use only polygons where</source>
<translation>Usar solo los polígonos donde</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>An expression on the fields of the range maps, such as presence = 1.</source>
<translation>Una expresión sobre los campos de los mapas de distribución, como presence = 1.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>Least share of a parcel in the range (%)</source>
<translation>Proporción mínima de una parcela dentro de la distribución (%)</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>A species counts in a parcel only if its range covers this much of it. 0 counts any overlap.</source>
<translation>Una especie solo cuenta en una parcela si su distribución cubre esta parte de ella. Con 0 cuenta cualquier superposición.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>the file names</source>
<translation>los nombres de archivo</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>Species are named from {sources}.</source>
<translation>Los nombres de las especies se toman de {sources}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>There are no polygons in {title}. Choose polygon layers.</source>
<translation>No hay polígonos en {title}. Elija capas de polígonos.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>Polygons</source>
<translation>Polígonos</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>the range maps</source>
<translation>los mapas de distribución</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>Epithets were joined to their genus, to tell apart: {names}.</source>
<translation>Los epítetos se unieron a su género, para distinguir: {names}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>All polygons of {table} would count as one species, named after the file, although they differ in {fields}. If that names the species, choose it as 'Species field' (SPECIES_FIELD). If they are one species, set 'Suspect data' (SCREENING) to 2.</source>
<translation>Todos los polígonos de {table} contarían como una sola especie, con el nombre del archivo, aunque difieren en {fields}. Si ese campo nombra la especie, elíjalo en «Campo de especie» (SPECIES_FIELD). Si son una sola especie, ponga «Datos sospechosos» (SCREENING) en 2.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>Overlaps left out, under {percent:g}% of the parcel: {count:,}.</source>
<translation>Superposiciones omitidas, de menos del {percent:g}% de la parcela: {count:,}.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_ranges.py" />
<source>These species are held only by slivers, under {share:.0%} of any parcel: {names}. A plan may buy a parcel for the rim of a range. If so, set a least share (MIN_OVERLAP).</source>
<translation>Estas especies solo están en franjas mínimas, de menos del {share:.0%} de cualquier parcela: {names}. Un plan puede comprar una parcela por la orilla de una distribución. En ese caso, defina una proporción mínima (MIN_OVERLAP).</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_rasters.py" />
<source>Species per parcel from rasters</source>
<translation>Especies por parcela a partir de rásteres</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_rasters.py" />
<source>Sums habitat rasters in each parcel. Every band is a species, named from the band's description or else from the file.
A cell gives its value times the km² of it that lie in the parcel, whether cells are smaller than parcels or larger. NoData is absent.
Cells may instead hold counts, probabilities, or classes such as vegetation types.
Suitability is seldom 0, so without a threshold every species is present everywhere.</source>
<translation>Suma rásteres de hábitat en cada parcela. Cada banda es una especie, con el nombre de la descripción de la banda o, en su defecto, del archivo.
Una celda aporta su valor por los km² de ella que caen en la parcela, tanto si las celdas son menores que las parcelas como si son mayores. «Sin datos» es ausencia.
Las celdas también pueden contener conteos, probabilidades o clases, como tipos de vegetación.
La idoneidad rara vez es 0, así que sin un umbral todas las especies están presentes en todas partes.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_rasters.py" />
<source>Probability</source>
<translation>Probabilidad</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/prepare/tabulate_rasters.py" />
<source>Every species is present in every parcel that has data, so any one of them covers all. Set a threshold, or plan with targets in amounts or percent.</source>
<translation>Todas las especies están presentes en todas las parcelas con datos, así que cualquiera de estas las cubre todas. Defina un umbral o planifique con metas en cantidades o porcentajes.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/tables.py" />
<source>Encoding of text files</source>
<translation>Codificación de los archivos de texto</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/tables.py" />
<source>For text files that are not Unicode: windows-1252, ISO-8859-2 or Shift_JIS, say.</source>
<translation>Para archivos de texto que no son Unicode: por ejemplo, windows-1252, ISO-8859-2 o Shift_JIS.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/tables.py" />
<source>'Encoding of text files' (ENCODING) is {name}, which is unknown. Give a name like windows-1252.</source>
<translation>«Codificación de los archivos de texto» (ENCODING) es {name}, que no se reconoce. Indique un nombre como windows-1252.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/tables.py" />
<source>QGIS shows only the first {limit:,} columns of {table}. Give it as a CSV file with no geometry, selection, filter or edits, or give the species as a long table.</source>
<translation>QGIS solo muestra las primeras {limit:,} columnas de {table}. Use un archivo CSV sin geometría, selección, filtro ni ediciones, o indique las especies en una tabla larga.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/tables.py" />
<source>QGIS found no header in {table}, as happens when a column is named by a number. Give it with no geometry, selection, filter or edits, or start every name with a letter.</source>
<translation>QGIS no encontró encabezado en {table}, como ocurre cuando el nombre de una columna es un número. Use la tabla sin geometría, selección, filtro ni ediciones, o empiece cada nombre con una letra.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/tables.py" />
<source>feature {row} of {table}</source>
<translation>el objeto {row} de {table}</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/tables.py" />
<source>The sheet '{sheet}' of {file} is hidden, but comes first. Name the sheet to read, as in {file}|layername=NAME.</source>
<translation>La hoja «{sheet}» de {file} está oculta, pero es la primera. Nombre la hoja que debe leerse, como en {file}|layername=NOMBRE.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/tables.py" />
<source>The sheet '{sheet}' of {file} has hidden or filtered rows or columns. Show those that should count, delete the others, and save the file.</source>
<translation>La hoja «{sheet}» de {file} tiene filas o columnas ocultas o filtradas. Muestre las que deban contar, elimine las demás y guarde el archivo.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/tables.py" />
<source>Reading the sheet '{sheet}' of {file}. To read another, give {file}|layername=NAME.</source>
<translation>Se lee la hoja «{sheet}» de {file}. Para leer otra, indique {file}|layername=NOMBRE.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/tables.py" />
<source>{given} can't be opened for {key}. Check the path, and that it is a layer or a table.</source>
<translation>No se puede abrir {given} para {key}. Compruebe la ruta y que es una capa o una tabla.</translation>
</message>
<message>
<location filename="../hs_algorithm/toolbox/values.py" />
<source>'{given}' can't be opened for {key}. Check the path.</source>
<translation>No se puede abrir «{given}» para {key}. Revise la ruta.</translation>
</message>
</context>
</TS>
