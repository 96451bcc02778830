<?php
namespace App\Enums;

enum Carrier: string
{
    case Post = 'post';
    case Courier = 'courier';
}
