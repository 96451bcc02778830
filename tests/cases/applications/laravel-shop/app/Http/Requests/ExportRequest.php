<?php
namespace App\Http\Requests;

use Illuminate\Foundation\Http\FormRequest;

class ExportRequest extends FormRequest
{
    public function rules(): array
    {
        return ['format' => 'required|string'];
    }
}
