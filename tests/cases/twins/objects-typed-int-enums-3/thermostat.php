<?php
enum Zone: string
{
    case Attic = 'attic';
    case Cellar = 'cellar';
}

class Setting
{
    public float $degrees;
    public int|string $timer;
}

function fan_speed(string $given): int
{
    return $given;
}

$setting = new Setting();
$setting->degrees = $_POST['degrees'];
$setting->timer = $_POST['timer'];
$zone = Zone::from($_POST['zone']);

exec("heatctl --timer $setting->timer"); // expect: cmdi
exec("heatctl --degrees $setting->degrees");
exec("heatctl --zone $zone->value --label $zone->name");
exec('heatctl --fan ' . fan_speed($_POST['fan']));
