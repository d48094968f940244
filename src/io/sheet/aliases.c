/* Letter case, accents, spaces and punctuation do not count. header.c takes away units and words such as
 * "total", "planned", "number" and "per unit", so their combinations need no entry. */
#include "aliases.h"

#include "plain-text.h"

static const struct {
    TandemAlias alias;
    const char *names;
} table[] = {
    {{TANDEM_FIELD_ID},
     "order|order id|order no|order nr|order number|order code|order ref|order reference|work order|work "
     "order id|wo|"
     "prod order|production order|manufacturing order|shop order|process order|mo|job|job id|job no|job code|"
     "reference|ref|"
     "auftrag|auftragsnummer|auftragsnr|auftrags id|auftr nr|fertigungsauftrag|fertigungsauftragsnummer|fa "
     "nr|"
     "produktionsauftrag|betriebsauftrag|arbeitsauftrag|referenz|"
     "pedido|orden|orden de fabricación|orden de trabajo|orden de producción|referencia|"
     "commande|ordre|ordre de fabrication|of|ordre de travail|"
     "订单|订单号|订单编号|工单|工单号|工单编号|生产订单|生产订单号|生产单号|制造订单|訂單|訂單號|訂單編號|"
     "工單|"
     "注文|注文番号|受注番号|製造指図|オーダー"},
    {{TANDEM_FIELD_ID, .weak = TRUE},
     "id|no|nr|n|number|nummer|número|name|task|orders|jobs|sales order|purchase "
     "order|po|lot|batch|code|código|"
     "aufträge|kundenauftrag|bestellung|bestellnummer|beleg|belegnummer|trabajo|tarea|tâche|编号|单号|任务"},
    {{TANDEM_FIELD_PROCESSING},
     "processing|processing time|process time|proc time|run time|running time|duration|machine "
     "time|machining time|"
     "production time|manufacturing time|operation time|work time|standard time|machine hours|run hours|"
     "standard hours|std hours|p|pj|"
     "dauer|bearbeitung|bearbeitungszeit|bearb "
     "zeit|bearbeitungsdauer|laufzeit|fertigungszeit|fertigungsdauer|"
     "produktionszeit|maschinenzeit|vorgabezeit|sollzeit|planzeit|"
     "duración|tiempo de proceso|tiempo de procesamiento|tiempo de fabricación|tiempo de producción|"
     "tiempo de ejecución|tiempo de máquina|tiempo proceso|"
     "durée|temps de traitement|durée de traitement|temps de fabrication|durée de fabrication|temps de "
     "production|"
     "temps d'usinage|temps d'exécution|temps opératoire|temps machine|"
     "标准工时|加工时间|加工|加工时长|加工工时|工时|处理时间|生产时间|时长|预计时长|持续时间|"
     "標準工時|加工時間|処理時間|作業時間|所要時間"},
    {{TANDEM_FIELD_PROCESSING, .whole = TRUE},
     "expected duration|total time|total hours|gesamtzeit|gesamtdauer|auftragszeit|belegungszeit|tiempo "
     "total|"
     "temps total|总工时"},
    {{TANDEM_FIELD_PROCESSING, .weak = TRUE},
     "time|hours|hrs|minutes|mins|seconds|work|effort|zeit|stunden|minuten|aufwand|arbeitszeit|tiempo|horas|"
     "minutos|"
     "temps|heures|时间|時間"},
    {{TANDEM_FIELD_SIZE},
     "size|weight|shipping weight|ship weight|gross weight|gross wt|volume|pallets|pallet count|pallet "
     "spaces|"
     "loading metres|loading meters|ldm|cbm|s|sj|"
     "größe|groesse|gewicht|bruttogewicht|gesamtgewicht|versandgewicht|volumen|lademeter|paletten|"
     "palettenanzahl|"
     "stellplätze|palettenplätze|"
     "tamaño|peso|peso bruto|bultos|palets|palés|"
     "taille|poids|poids brut|palettes|colis|"
     "货量|运输重量|重量|毛重|总重量|总重|体积|尺寸|大小|托盘|托盘数|托盘数量|運輸重量|體積|サイズ|"
     "パレット数"},
    {{TANDEM_FIELD_SIZE, .weak = TRUE},
     "net "
     "weight|wt|mass|load|space|cube|vol|pallet|parcels|cartons|boxes|kg|lbs|tonnes|m3|nettogewicht|ladung|"
     "colli|"
     "peso neto|carga|poids net|净重"},
    {{TANDEM_FIELD_QUANTITY},
     "quantity|qty|order quantity|order qty|quantity to "
     "produce|menge|auftragsmenge|sollmenge|gesamtmenge|stückzahl|"
     "stueckzahl|cantidad|quantité|qté|数量|订单数量|生产数量|计划数量|數量"},
    {{TANDEM_FIELD_QUANTITY, .weak = TRUE},
     "pieces|pcs|count|lot size|batch size|anzahl|stück|stk|losgröße|unidades|piezas|cant|件数"},
    {{TANDEM_FIELD_UNIT_PROCESSING},
     "cycle time|stückzeit|stueckzeit|einzelzeit|taktzeit|zykluszeit|tiempo de ciclo|temps de "
     "cycle|单件工时|单位工时|"
     "单件时间|单件加工时间|单位加工时间|每件工时|节拍"},
    {{TANDEM_FIELD_UNIT_SIZE},
     "stückgewicht|stueckgewicht|einzelgewicht|单重|单件重量|单位重量|单件体积|单位体积"},
    {{TANDEM_FIELD_SETUP},
     "setup|setup time|setup hours|changeover|changeover time|rüstzeit|ruestzeit|rüsten|preparación|"
     "tiempo de preparación|réglage|temps de réglage|temps de "
     "préparation|准备时间|准备工时|换型时间|調機時間|段取時間"},
    {{TANDEM_FIELD_CUSTOMER},
     "customer|customer name|client|client name|ship to|ship to name|ship to party|deliver "
     "to|consignee|kunde|"
     "kundenname|warenempfänger|empfänger|cliente|nombre del cliente|destinatario|nom du client|destinataire|"
     "客户|客户名称|收货方|客戶|顧客|得意先"},
    {{TANDEM_FIELD_CUSTOMER, .weak = TRUE},
     "customer id|customer code|cust|sold to|sold to party|destination|kundennummer|kundennr|kd "
     "nr|auftraggeber|"
     "destino|code client|客户编号|客户代码"},
    {{TANDEM_FIELD_RELEASE},
     "release|release date|release time|earliest start|earliest start date|ready date|ready time|available "
     "from|"
     "material available|not before|freigabe|freigabedatum|freigabetermin|freigabezeit|frühester start|"
     "frühester beginn|frühester starttermin|verfügbar ab|liberación|fecha de liberación|disponible desde|"
     "date de lancement|date de disponibilité|début au plus "
     "tôt|释放时间|下达时间|下达日期|最早开始|最早开始时间|"
     "最早开工时间"},
    {{TANDEM_FIELD_RELEASE, .weak = TRUE}, "rj"},
    {{TANDEM_FIELD_DUE},
     "due|due date|due time|due by|due on|due at|date due|deadline|delivery date|deliver by|required date|"
     "required by|need by|need by date|promised date|promise date|requested date|"
     "liefertermin|lieferdatum|fällig|fällig am|fälligkeit|fälligkeitsdatum|faellig|frist|wunschtermin|"
     "fecha de entrega|fecha entrega|fecha límite|vencimiento|fecha de vencimiento|"
     "date de livraison|date livraison|échéance|date d'échéance|date limite|"
     "交期|交货期|交货日期|交货时间|交付日期|截止日期|截止时间|到期|交貨日期|納期"},
    {{TANDEM_FIELD_DUE, .weak = TRUE}, "dj|termin|endtermin|entrega|ship date|ship by"},
    {{TANDEM_FIELD_NOTE},
     "note|notes|comment|comments|remark|remarks|memo|notiz|notizen|bemerkung|bemerkungen|anmerkung|"
     "kommentar|"
     "hinweis|nota|notas|comentario|comentarios|observaciones|remarque|remarques|commentaire|commentaires|"
     "备注|備註|備考"},
    {{TANDEM_FIELD_NOTE, .weak = TRUE},
     "description|beschreibung|bezeichnung|descripción|désignation|描述|说明"},
    {{TANDEM_FIELD_NONE, .units_of = TANDEM_FIELD_PROCESSING},
     "time unit|time uom|duration unit|processing unit|processing time unit|run time unit|setup time unit|"
     "run time unit of meas code|setup time unit of meas code|zeiteinheit|ze|unidad de tiempo|unité de temps|"
     "时间单位|工时单位"},
    {{TANDEM_FIELD_NONE, .units_of = TANDEM_FIELD_SIZE},
     "size unit|weight unit|weight uom|unit of weight|volume unit|wun|gewichtseinheit|volumeneinheit|"
     "unidad de peso|unité de poids|重量单位"},
    {{TANDEM_FIELD_NONE, .units_of = TANDEM_FIELD_NONE},
     "unit|units|uom|um|un|unit of measure|einheit|einh|eh|me|unidad|unité|单位|單位|単位"},
};

static gpointer index_aliases(gpointer unused)
{
    GHashTable *index = g_hash_table_new(g_str_hash, g_str_equal);
    /* The user's own language may be any, and Tandem's exports are in it. */
    for (guint i = 0; i < G_N_ELEMENTS(table); i++) {
        const TandemAlias *alias = &table[i].alias;
        gboolean is_main = alias->field != TANDEM_FIELD_NONE && !alias->weak && !alias->whole;
        g_autofree char *all =
            g_strjoin("|", table[i].names, is_main ? tandem_field_get_title(alias->field) : NULL, NULL);
        g_auto(GStrv) names = g_strsplit(all, "|", -1);
        for (char **name = names; *name; name++) {
            g_autofree char *key = tandem_plain_key(*name);
            g_hash_table_insert(index, (gpointer)g_intern_string(key), (gpointer)alias);
        }
    }
    return index;
}

const TandemAlias *tandem_alias_find(const char *key)
{
    static GOnce once = G_ONCE_INIT;
    return g_hash_table_lookup(g_once(&once, index_aliases, NULL), key);
}
