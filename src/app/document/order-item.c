#include "order-item.h"

G_DEFINE_FINAL_TYPE(TandemOrderItem, tandem_order_item, G_TYPE_OBJECT)

static void tandem_order_item_class_init(TandemOrderItemClass *class)
{
}

static void tandem_order_item_init(TandemOrderItem *self)
{
    self->position = TANDEM_NO_INDEX;
    self->schedule_index = TANDEM_NO_INDEX;
}

TandemOrderItem *tandem_order_item_new(void)
{
    return g_object_new(TANDEM_TYPE_ORDER_ITEM, NULL);
}
