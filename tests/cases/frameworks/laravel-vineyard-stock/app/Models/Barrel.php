<?php
namespace App\Models;

class Barrel extends \Illuminate\Database\Eloquent\Model
{
    protected $fillable = ['grape', 'vintage'];
}
