<?php
namespace App\Models;

class Parcel extends \Illuminate\Database\Eloquent\Model {}
