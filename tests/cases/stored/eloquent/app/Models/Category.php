<?php
namespace App\Models;

class Category extends \Illuminate\Database\Eloquent\Model
{
    protected $fillable = ['title'];
}
